package org.trialstream.safety.ecg;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.safety.findings.Parameter;
import org.trialstream.sdtm.SdtmRecord;

/** What one tracing gives, under the test codes that SDTM's terminology has had for it. */
enum EcgTest {
    HR("Heart rate", "EGHRMN", "HRMEAN", "VRMEAN", "EGVRMN", "EGHR"),
    RR("RR interval", "RRAG", "RRMEAN", "RRSB"),
    PR("PR interval", "PRAG", "PRMEAN", "PRSB"),
    QRS("QRS duration", "QRSAG", "QRSDUR", "QRSSB"),
    QT("QT interval", "QTAG", "QTMEAN", "QTSB"),
    QTCF("QTcF", "QTCFAG", "QTCFSB"),
    QTCB("QTcB", "QTCBAG", "QTCBSB"),
    QTCP("QTcP"),
    INTP("Interpretation", "ECGINT");

    private final Parameter parameter;
    private final List<String> aliases;

    EcgTest(String label, String... aliases) {
        String unit = name().equals("HR") ? "beats/min" : "ms";
        this.parameter = new Parameter(
                name(),
                name(),
                label,
                name().equals("INTP") ? "INTERPRETATION" : "INTERVAL",
                name().equals("INTP") ? "" : unit,
                ordinal(),
                false);
        this.aliases = List.of(aliases);
    }

    static Optional<EcgTest> of(SdtmRecord record) {
        String code = record.term("EGTESTCD");
        return Stream.of(values())
                .filter(test -> test != QTCP && (test.name().equals(code) || test.aliases.contains(code)))
                .findFirst();
    }

    Parameter parameter() {
        return parameter;
    }

    /** Whether its baseline must come from a visit with both heart rate and QT, where the plan says so. */
    boolean dependsOnRate() {
        return this == HR || name().startsWith("QT");
    }
}
