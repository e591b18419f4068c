package org.trialstream.exposure.dosing;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.trialstream.analysis.DataIssue;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.Subject;
import org.trialstream.clinical.AgeAtEntry;
import org.trialstream.clinical.BodyUnits;
import org.trialstream.clinical.Dated;
import org.trialstream.clinical.Dosing;
import org.trialstream.clinical.Specimens;
import org.trialstream.clinical.Timeline;
import org.trialstream.exposure.measures.Quantity;
import org.trialstream.plan.exposure.ExposureSettings.BodySurface;
import org.trialstream.plan.exposure.ExposureSettings.Clearance;
import org.trialstream.sdtm.SdtmRecord;

/** A subject's size and renal function as last measured on or before a day. It notes the records that it reads. */
public final class Body {
    private static final Map<String, Double> MG_PER_DL =
            Map.of("MG/DL", 1.0, "UMOL/L", 1 / 88.4, "\u039cMOL/L", 1 / 88.4, "MG/L", 0.1);
    private static final Derivation<List<Measurement>> WEIGHTS = new Measurements("VS", "WEIGHT", BodyUnits.KILOGRAMS);
    private static final Derivation<List<Measurement>> HEIGHTS =
            new Measurements("VS", "HEIGHT", BodyUnits.CENTIMETRES);
    private static final Derivation<List<Measurement>> CREATININE = new Measurements("LB", "CREAT", MG_PER_DL);
    private static final Derivation<List<Measurement>> CLEARANCES =
            new Measurements("LB", "CREATCLR", Map.of("ML/MIN", 1.0));

    private final Subject subject;
    private final LocalDate day;
    private final Set<SdtmRecord> read = new LinkedHashSet<>();

    private record Measurement(LocalDate day, double value, SdtmRecord source) {}

    private record Measurements(String domain, String test, Map<String, Double> factors)
            implements Derivation<List<Measurement>> {
        @Override
        public List<Measurement> derive(Subject subject) {
            return subject.records(domain).stream()
                    .filter(record -> record.is("--TESTCD", test))
                    // A clearance is measured in urine.
                    .filter(record -> test.equals("CREATCLR") || !Specimens.isUrine(record))
                    .sorted(Comparator.comparing(record -> record.text("--DTC")))
                    .flatMap(record -> measurement(subject, record).stream())
                    .toList();
        }

        private Optional<Measurement> measurement(Subject subject, SdtmRecord record) {
            String unit = BodyUnits.unit(record);
            Optional<BigDecimal> result = BodyUnits.result(record);
            boolean assumed = unit.isEmpty() && test.equals("WEIGHT");
            if (result.isPresent() && !factors.containsKey(unit)) {
                subject.report(DataIssue.of(
                        "dosing-measurement-unit",
                        test + (unit.isEmpty() ? " has no unit." : " is in the unknown unit '" + unit + "'."),
                        assumed ? "For doses it is taken as kg." : "It is not used for doses.",
                        record));
            }
            double factor = factors.getOrDefault(unit, assumed ? 1.0 : 0.0);
            return result.map(value -> factor * value.doubleValue())
                    .filter(value -> value > 0)
                    .flatMap(value -> record.completeDate("--DTC").map(date -> new Measurement(date, value, record)));
        }
    }

    public Body(Subject subject, LocalDate day) {
        this.subject = subject;
        this.day = day;
    }

    public List<SdtmRecord> sources() {
        return List.copyOf(read);
    }

    public Quantity kilograms() {
        return latest(WEIGHTS, day, "No weight in kg or lb is recorded on or before the day of the dose.");
    }

    Quantity squareMetres() {
        LocalDate baseline = subject.get(Dosing.FIRST_DOSE).map(Dated::date).orElse(day);
        boolean mosteller = subject.plan().exposure().bodySurface() == BodySurface.MOSTELLER;
        return kilograms()
                .with(
                        latest(HEIGHTS, baseline, "No height in cm, m or in is recorded on or before the first dose."),
                        (kg, cm) -> mosteller
                                ? BodyUnits.mosteller(kg, cm)
                                : 0.007184 * Math.pow(kg, 0.425) * Math.pow(cm, 0.725));
    }

    /** In mL/min. */
    Quantity creatinineClearance() {
        if (subject.plan().exposure().creatinineClearance() == Clearance.RECORDED) {
            return latest(
                    CLEARANCES, day, "No creatinine clearance in mL/min is recorded on or before the day of the dose.");
        }
        Optional<SdtmRecord> dm = subject.get(Timeline.DEMOGRAPHICS).filter(record -> record.is("SEX", "M", "F"));
        Optional<AgeAtEntry> age = dm.flatMap(any -> subject.get(AgeAtEntry.OF));
        age.ifPresent(known -> read.addAll(known.sources()));
        double sex = dm.filter(record -> record.is("SEX", "F")).isPresent() ? 0.85 : 1;
        return Quantity.of(
                        age.map(AgeAtEntry::years).orElse(Double.NaN),
                        "Creatinine clearance needs the age and the sex.")
                .with(kilograms(), (years, kg) -> sex * (140 - years) * kg / 72)
                .over(latest(
                        CREATININE,
                        day,
                        "No serum creatinine in a known unit is recorded on or before the day of the dose."));
    }

    private Quantity latest(Derivation<List<Measurement>> series, LocalDate upTo, String reasonIfNone) {
        Optional<Measurement> last = subject.get(series).stream()
                .filter(one -> !one.day().isAfter(upTo))
                .reduce((one, next) -> next);
        last.ifPresent(one -> read.add(one.source()));
        return last.map(one -> Quantity.of(one.value())).orElse(Quantity.missing(reasonIfNone));
    }
}
