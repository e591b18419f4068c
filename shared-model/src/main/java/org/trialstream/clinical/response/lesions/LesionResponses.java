package org.trialstream.clinical.response.lesions;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.response.Assessment;
import org.trialstream.clinical.response.Reader;
import org.trialstream.clinical.response.Reading;

/** The overall responses that follow from TU and TR, of every reader. */
public record LesionResponses(Reading reading) implements Derivation<List<Assessment>> {

    @Override
    public List<Assessment> derive(Subject subject) {
        var assessments = new ArrayList<Assessment>();
        for (Read read : subject.get(new LesionReads(reading.evaluator()))) {
            Function<RecistTimePoints.TimePoint, Judged> criteria = switch (reading.criteria()) {
                case RECIST ->
                    point -> new Judged(
                            point.evaluation(), point.status(), point.status().overall());
                case IRRECIST -> new IrRecist(subject.plan().response().lesions(), read)::next;
                case IRECIST -> new IRecist(subject.plan().response(), read)::next;
            };
            for (RecistTimePoints.TimePoint point : RecistTimePoints.of(subject, read)) {
                Judged judged = criteria.apply(point);
                Evaluation evaluation = judged.evaluation();
                assessments.add(Assessment.of(
                        subject.plan(),
                        evaluation.visit(),
                        evaluation.dates(),
                        judged.response(),
                        Reader.of(read.reader(), evaluation.records()),
                        Optional.of(judged.status()),
                        evaluation.records()));
            }
        }
        return List.copyOf(assessments);
    }
}
