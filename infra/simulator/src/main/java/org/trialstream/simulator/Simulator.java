package org.trialstream.simulator;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.trialstream.plan.Plan;

/** Seeded oncology trials that follow a plan's arms, strata, parts and drugs. */
public final class Simulator {
    private static final List<Form> FORMS = List.of(
            new Demographics(),
            new Disposition(),
            new Visits(),
            new MedicalHistory(),
            new Biopsy(),
            new Doses(),
            new Concentrations(),
            new Antibodies(),
            new Biomarkers(),
            new VitalSigns(),
            new PerformanceStatus(),
            new Questionnaires(),
            new Examinations(),
            new Echocardiograms(),
            new Labs(),
            new SpecialTests(),
            new Electrocardiograms(),
            new AdverseEvents(),
            new TumorAssessments(),
            new Medications(),
            new Procedures(),
            new Tobacco(),
            new Deviations(),
            new SurvivalStatus());

    private Simulator() {}

    /** Every record once, as it stands at the end of the trial, in order of entry. */
    public static List<SimulatedRecord> simulate(Plan plan, int subjects, long seed) {
        return collect(plan, subjects, seed, Casebook::records);
    }

    /**
     * The same trial as sites would enter it: a record that is completed later, such as DM at a death, comes again
     * under the same key; some come late, and some are mistyped and then corrected. Applied in order as upserts, these
     * give {@link #simulate}.
     */
    public static List<SimulatedRecord> entries(Plan plan, int subjects, long seed) {
        return collect(plan, subjects, seed, Casebook::entries);
    }

    static Casebook casebook(Patient patient) {
        var casebook = new Casebook(patient);
        for (Form form : FORMS) {
            if (!patient.screenFailure() || form.isFilledAtScreening()) {
                form.fill(patient, casebook, patient.chance(form.getClass().getSimpleName()));
            }
        }
        casebook.addStrata();
        return casebook;
    }

    private static List<SimulatedRecord> collect(
            Plan plan, int subjects, long seed, Function<Casebook, List<SimulatedRecord>> pages) {
        if (subjects < 0) {
            throw new IllegalArgumentException("The number of subjects cannot be negative: " + subjects);
        }
        Protocol protocol = DoseLevels.escalated(new Protocol(plan, subjects, seed));
        var all = new ArrayList<SimulatedRecord>();
        for (int number = 0; number < subjects; number++) {
            all.addAll(pages.apply(casebook(Patient.draw(protocol, number))));
        }
        all.sort(Comparator.comparing(SimulatedRecord::entered));
        return List.copyOf(all);
    }
}
