package org.trialstream.safety.labs;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.trialstream.clinical.Specimens;
import org.trialstream.plan.binding.CsvText;
import org.trialstream.plan.safety.GradingRule;
import org.trialstream.plan.safety.LabSettings;
import org.trialstream.safety.findings.Parameter;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.SdtmRecord;

/**
 * What is known of a laboratory test.
 *
 * @param si empty for a test that has no unit or is not in the catalogue, as is {@code us}
 */
record LabTest(
        String code,
        String name,
        String category,
        String si,
        String us,
        Optional<BigDecimal> gramsPerMole,
        Optional<BigDecimal> valence,
        int rank) {
    private static final Map<String, LabTest> CATALOGUE = new HashMap<>();
    private static final String URINE = "URINE-";

    static {
        List<CsvText.Row> rows = CsvText.read(
                CsvText.resource(LabTest.class, "/labs/tests.csv"),
                List.of("code", "aliases", "name", "category", "subcategory", "si", "us", "gramspermole", "valence"),
                List.of(),
                row -> row);
        for (int i = 0; i < rows.size(); i++) {
            CsvText.Row row = rows.get(i);
            var test = new LabTest(
                    row.get("code"),
                    row.get("name"),
                    row.get("category") + (row.get("subcategory").isEmpty() ? "" : ": " + row.get("subcategory")),
                    row.get("si"),
                    row.get("us"),
                    Numbers.parse(row.get("gramspermole")),
                    Numbers.parse(row.get("valence")),
                    i);
            Stream.of((test.code() + " " + row.get("aliases")).split(" ")).forEach(code -> CATALOGUE.put(code, test));
        }
    }

    static LabTest withCode(String code) {
        return Objects.requireNonNull(CATALOGUE.get(code), code);
    }

    /** Urine and other fluids share their codes with blood, so the specimen is part of the test. So is a unit of percent. */
    static LabTest of(SdtmRecord record, String unit, LabSettings settings) {
        String code = settings.testCodes().getOrDefault(record.term("LBTESTCD"), record.term("LBTESTCD"));
        String specimen = record.term("LBSPEC");
        String prefix = "";
        if (Specimens.isUrine(record)) {
            prefix = URINE;
        } else if (!specimen.isEmpty() && Stream.of("BLOOD", "SERUM", "PLASMA").noneMatch(specimen::contains)) {
            prefix = specimen + "-";
        }
        LabTest known = CATALOGUE.get(prefix + code);
        if (known == null) {
            return new LabTest(
                    prefix + (code.isEmpty() ? "UNNAMED" : code),
                    (record.has("LBTEST") ? record.text("LBTEST") : code)
                            + (prefix.isEmpty()
                                    ? ""
                                    : " ("
                                            + prefix.substring(0, prefix.length() - 1)
                                                    .toLowerCase(Locale.ROOT) + ")"),
                    prefix.equals(URINE) ? "URINALYSIS" : record.term("LBCAT"),
                    "",
                    "",
                    Optional.empty(),
                    Optional.empty(),
                    Parameter.UNRANKED);
        }
        LabTest share = CATALOGUE.get(known.code() + "LE");
        return share != null && Units.dimension(unit).equals(Optional.of(Units.Dimension.SHARE)) ? share : known;
    }

    /** The test whose limits grade this one. */
    String gradedAs() {
        return code.equals("CACR") ? "CA" : code;
    }

    Optional<BigDecimal> perMole(Units.Dimension dimension) {
        return switch (dimension) {
            case MOLAR -> Optional.of(BigDecimal.ONE);
            case MASS -> gramsPerMole;
            case EQUIVALENT -> valence;
            default -> Optional.empty();
        };
    }

    Parameter parameter(String unit, LabSettings settings) {
        boolean graded = Stream.of(GradingRule.Direction.values())
                .anyMatch(direction -> !settings.rules(gradedAs(), direction).isEmpty());
        return new Parameter(code, code, name, category, unit, rank, graded);
    }
}
