package org.trialstream.safety.labs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.trialstream.safety.Checks.column;
import static org.trialstream.safety.Checks.total;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

class GradingTest {
    /** A record written "test value unit low high", with "-" for what is missing. */
    static String lab(int day, String result) {
        String[] part = Stream.of(result.strip().split(" +"))
                .map(text -> text.equals("-") ? "" : text)
                .toArray(String[]::new);
        return "LBTESTCD=" + part[0] + "; LBSTRESC=" + part[1] + "; LBSTRESU=" + part[2] + "; LBSTNRLO=" + part[3]
                + "; LBSTNRHI=" + part[4] + "; LBDTC=@" + day + "; VISIT=" + (day < 0 ? "Screening" : "Day " + day)
                + "; ";
    }

    private static String grades(Map<String, String> row) {
        return Stream.of("ATOXGRL", "ATOXGRH")
                .map(row::get)
                .map(grade -> grade.isEmpty() ? "." : grade)
                .collect(Collectors.joining());
    }

    /** Each limit is tried on itself and just past it. Version 4.03 comes through one preset, and 5.0 through another. */
    @ParameterizedTest(name = "{0} {1} {2}")
    @CsvSource(delimiter = '|', textBlock = """
            # plan   | test    | unit, range    | value:grade, low then high
            B1641003 | HGB     | g/L 120 160    | 120:00 100:10 99:20 80:20 79:30 180:01 181:02 201:03
            B1641003 | HGB     | g/dL 12 16     | 10:10 9.9:20 7.9:30 18:01 18.1:02
            B1641003 | HGB     | mmol/L 7.4 9.9 | 6.2:10 6.19:20 4.9:20 4.89:30 11.1:01 11.2:02
            B1641004 | WBC     | GI/L 4 10      | 3:10 2.9:20 1.9:30 0.9:40 100:00 101:03
            B1641004 | NEUT    | 10*3/uL 2 7    | 1.5:1. 1.49:2. 0.99:3. 0.5:3. 0.49:4.
            B1641004 | NEUT    | /mm3 2000 7000 | 1500:1. 1499:2. 499:4.
            B0601002 | LYM     | x10E9/L 1 3    | 0.8:10 0.79:20 0.49:30 0.19:40 4:00 4.1:02 21:03
            A9421018 | PLAT    | G/L 150 400    | 75:1. 74:2. 49:3. 24:4.
            B1641003 | APTT    | sec 25 40      | 60:.1 61:.2 101:.3
            B1641003 | INR     | - 0.8 1.2      | 1.2:.0 1.8:.1 1.81:.2 3.1:.3
            CA209743 | INR     | - 0.8 1.1      | 1.2:.0 1.5:.1 1.6:.2 2.6:.3
            B1641003 | ALB     | g/L 35 50      | 30:1. 28:2. 19:3.
            CA209743 | ALB     | g/dL 3.5 5     | 3:1. 2.8:2. 1.9:3.
            B1641003 | ALT     | U/L - 40       | 40:.0 120:.1 121:.2 201:.3 801:.4
            B1641003 | AST     | IU/L - 40      | 120:.1 200:.2 800:.3 801:.4
            B1641003 | ALP     | U/L - 100      | 250:.1 251:.2 501:.3 2001:.4
            B1641003 | GGT     | U/L - 100      | 250:.1 251:.2 501:.3 2001:.4
            CA209743 | BILI    | mg/dL - 1.2    | 1.8:.1 1.81:.2 3.6:.2 3.61:.3 12.1:.4
            B1641003 | CREAT   | umol/L - 100   | 150:.1 151:.2 301:.3 601:.4
            B1641003 | CK      | U/L - 100      | 250:.1 251:.2 501:.3 1001:.4
            B1641003 | AMYLASE | U/L - 100      | 150:.1 151:.2 201:.3 501:.4
            CA209743 | LIPASE  | U/L - 100      | 150:.1 500:.2 501:.3
            B1641003 | LIPASET | U/L - 100      | 200:.2 201:.3 501:.4
            B1641003 | CHOL    | mg/dL - 200    | 300:.1 301:.2 401:.3 501:.4
            B1641003 | TRIG    | mmol/L - -     | 1.7:.0 1.71:.1 3.43:.2 5.8:.3 11.5:.4
            B1641003 | PHOS    | mg/dL 2.7 4.5  | 2.5:1. 2.4:2. 1.9:3. 0.9:4.
            B1641003 | K       | mEq/L 3.5 5    | 3:10 2.9:30 2.4:40 5.5:01 5.6:02 6.1:03 7.1:04
            B1641003 | SODIUM  | mmol/L 135 145 | 130:10 129:30 119:40 150:01 151:02 156:03 161:04
            CA209743 | SODIUM  | mmol/L 135 145 | 130:10 125:20 124:30 119:40
            CA209743 | MG      | mEq/L 1.4 2    | 1:10 0.98:20 0.78:30 0.58:40 2.46:01 2.5:03 6.7:04
            B1641003 | CAION   | mmol/L 1.1 1.3 | 1:10 0.99:20 0.89:30 0.79:40 1.5:01 1.6:02 1.8:03 1.81:04
            CA209743 | CA      | mg/dL 8.5 10.5 | 8:10 7.9:20 6.9:30 5.9:40 11.5:01 11.6:02 12.6:03 13.6:04
            B1641003 | GLUC    | mmol/L 4 6     | 3:10 2.9:20 2.1:30 1.6:40 13.9:00 14:03 28:04
            CA209743 | GLUC    | mg/dL 70 100   | 55:1. 54:2. 300:0.
            B1641003 | ALB     | furlong 35 50  | 40:.. 28:..
            B1641003 | HGB     | g/L - -        | 130:.. 90:2.
            B1641003 | ALT     | U/L - -        | 10:.. 900:..
            B1641003 | BILI    | umol/L 3 21    | <3:.0 <=21:.0 <22:.. >210:.4 >=210:.. >100:.. hemolyzed:..
            B1641003 | PLAT    | 10^9/L 150 400 | <25:4. <=25:.. <30:.. >150:0. -5:..
            """)
    void gradesOnAndPastEachLimit(String preset, String test, String unitAndRange, String cases) {
        Trial trial = Trial.of(preset).treated("S", "A");
        Stream.of(cases.split(" "))
                .forEach(one -> trial.add("LB", "S", lab(8, test + " " + one.split(":")[0] + " " + unitAndRange)));
        TrialResults results = trial.run(new LabOutputs());
        assertThat(results.dataset("adlb").stream().map(row -> row.get("AVALC") + ":" + grades(row)))
                .containsExactly(cases.split(" "));
        if (cases.contains("..")) {
            assertThat(results.checks("S")).contains("lab-ungraded");
        }
    }

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({
        "CA209743, ALT # U/L - 40, 60 80 95 181, 1 0 1 2",
        "CA209743, ALT # U/L - 40, 30 41 121, 0 1 2",
        "B1641003, ALT # U/L - 40, 60 80 181, 1 1 2",
        "CA209743, ALP # U/L - 100, 150 299 300 376, 1 0 1 2",
        "B1641003, CREAT # umol/L - 100, 50 51 76 151, 0 1 2 3",
        "CA209743, CREAT # umol/L - 100, 50 51 76, 0 0 2",
        "B1641003, HGB # g/L 120 160, 170 170 190 191, 1 0 1 2"
    })
    void gradesAgainstTheBaselineButNeverTheBaselineItself(String preset, String result, String values, String grades) {
        Trial trial = Trial.of(preset).treated("S", "A");
        String[] each = values.split(" ");
        IntStream.range(0, each.length)
                .forEach(i -> trial.add("LB", "S", lab(i == 0 ? -1 : i + 1, result.replace("#", each[i]))));
        assertThat(column(trial.run(new LabOutputs()), "adlb", "ATOXGRH")).containsExactly(grades.split(" "));
    }

    @ParameterizedTest
    @CsvSource({"B1641003, 9, 02", "CA209743, 9, 02", "CA209743, 6.1, 01"})
    void mildHyperglycemiaNeedsAFastingSample(String preset, String value, String grades) {
        assertThat(grades(Trial.of(preset)
                        .treated("S", "A")
                        .add("LB", "S", lab(8, "GLUC " + value + " mmol/L 4 6") + "LBFAST=Y")
                        .run(new LabOutputs())
                        .row("adlb")))
                .isEqualTo(grades);
    }

    @ParameterizedTest
    @CsvSource({
        "B1641003, 10, '', true",
        "B1641003, 10, U, true",
        "B1641003, 10, N, false",
        "B1641003, 6, '', false",
        "B1641003, 14, '', false",
        "CA209743, 14, '', true"
    })
    void saysSoWhereUnknownFastingMayHideAGrade(String preset, String value, String fasting, boolean reported) {
        var results = Trial.of(preset)
                .treated("S", "A")
                .add("LB", "S", lab(8, "GLUC " + value + " mmol/L 4 6") + "LBFAST=" + fasting)
                .run(new LabOutputs());
        assertThat(results.checks("S").contains("lab-fasting-unknown")).isEqualTo(reported);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "LYMLE 16 % 20 40, LYM, 0.8, 1",
        "LYMLE 15 % 20 40, LYM, 0.75, 2",
        "LYMLE 20 % 20 40, LYM, 1, 0",
        "NEUT 30 % 40 70, NEUT, 1.5, 1",
        "NEUTLE 0.29 fraction 0.4 0.7, NEUT, 1.45, 2"
    })
    void derivesACountFromAPercentage(String share, String test, String count, String grade) {
        Trial trial = Trial.of("B1641003")
                .treated("S", "A")
                .add("LB", "S", lab(8, "WBC 5000 /uL 4000 10000"))
                .add("LB", "S", lab(8, share));
        assertThat(trial.run(new LabOutputs()).row("adlb", "PARAMCD=" + test))
                .containsEntry("AVAL", count)
                .containsEntry("ATOXGRL", grade)
                .containsEntry("DTYPE", "CALCULATION");
        assertThat(trial.add("LB", "S", lab(8, test + " 3 GI/L 1 7"))
                        .run(new LabOutputs())
                        .row("adlb", "PARAMCD=" + test))
                .containsEntry("AVAL", "3");
    }

    @Test
    void totalNeutrophilsIncludeTheBands() {
        TrialResults results = Trial.of("B1641004")
                .treated("S", "A")
                .add("LB", "S", lab(8, "WBC 4 GI/L 4 10"))
                .add("LB", "S", lab(8, "NEUTSGLE 30 % 40 70"))
                .add("LB", "S", lab(8, "NEUTBLE 8 % 0 5"))
                .run(new LabOutputs());
        assertThat(results.row("adlb", "PARAMCD=NEUT"))
                .containsEntry("AVAL", "1.52")
                .containsEntry("ATOXGRL", "1");
    }

    @ParameterizedTest(name = "{0}: {1} with {2}")
    @CsvSource({
        "B1641003, CA 1.9 mmol/L 2.1 2.6, ALB 30 g/L 35 50, 00, 2.1",
        "B1641004, CA 1.9 mmol/L 2.1 2.6, ALB 3.5 g/dL 3.5 5, 10, 2",
        "B1641003, CA 2.8 mmol/L 2.1 2.6, ALB 34 g/L 35 50, 02, 2.92",
        "B1641003, CA 7.6 mg/dL 8.5 10.5, ALB 35 g/L 35 50, 10, 8.0008",
        "B1641003, CA 1.9 mmol/L 2.1 2.6, ALB 30 stone 35 50, .., ",
        "CA209743, CA 1.9 mmol/L 2.1 2.6, ALB 30 stone 35 50, 20, "
    })
    void correctsCalciumForAlbumin(String preset, String calcium, String albumin, String grades, String corrected) {
        TrialResults results = Trial.of(preset)
                .treated("S", "A")
                .add("LB", "S", lab(8, calcium))
                .add("LB", "S", lab(8, albumin))
                .add("LB", "S", lab(9, "ALB 10 g/L 35 50"))
                .run(new LabOutputs());
        assertThat(grades(results.row("adlb", "PARAMCD=CA"))).isEqualTo(grades);
        assertThat(results.row("adlb", "PARAMCD=CA")).containsEntry("CACORR", corrected == null ? "" : corrected);
    }

    @ParameterizedTest
    @CsvSource({"Trace -, 0", "1+ -, 1", "++ -, 2", "+3 -, 2", "0.9 g/24h, 1", "3500 mg/day, 3"})
    void gradesProteinuriaAndKeepsUrineApartFromBlood(String result, String grade) {
        for (String preset : List.of("B1641003", "B1641004")) {
            TrialResults results = Trial.of(preset)
                    .treated("S", "A")
                    .add("LB", "S", lab(8, "PROT " + result + " - 0.15") + "LBCAT=Urinalysis")
                    .add("LB", "S", lab(8, "GLUC 0 mmol/L - -") + "LBSPEC=URINE")
                    .run(new LabOutputs());
            assertThat(total(results, "proteinuria", "URINE-PROT high", grade, ""))
                    .isEqualTo(1);
            assertThat(grades(results.row("adlb", "LBTESTCD=GLUC"))).isEqualTo("..");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "LBCAT=Purine metabolism, GLUC",
        "LBCAT=Chemistry during infusion, GLUC",
        "LBCAT=24h-urine, URINE-GLUC",
        "LBCAT=Urinalysis; LBSPEC=SERUM, GLUC",
        "LBCAT=Chemistry; LBSPEC=24H URINE, URINE-GLUC"
    })
    void urineIsKnownByAWordOfTheSpecimenOrElseOfTheCategory(String variables, String test) {
        TrialResults results = Trial.of("B1641003")
                .treated("S", "A")
                .add("LB", "S", lab(8, "GLUC 5 mmol/L - -") + variables)
                .run(new LabOutputs());
        assertThat(results.row("adlb", "LBTESTCD=GLUC")).containsEntry("PARAMCD", test);
    }

    @Test
    void aPlanReplacesTheTableAndNamesItsOwnCodes() {
        String settings =
                "safety: {labs: {testCodes: {gpt: ALT}, gradingTable: \"test,direction,term,grade1,grade2,grade3,grade4\\nALT,high,Raised,%s,-,>2 x ULN,\"}}";
        assertThat(Trial.of("B1641003", settings.formatted(">ULN"))
                        .treated("S", "A")
                        .add("LB", "S", lab(8, "GPT 81 U/L - 40"))
                        .run(new LabOutputs())
                        .row("adlb"))
                .containsEntry("ATOXGRH", "3")
                .containsEntry("ATOXDSCH", "Raised")
                .containsEntry("LBTESTCD", "GPT");
        assertThatThrownBy(() -> Trial.of("B1641003", settings.formatted("ULN or so")))
                .hasMessageContainingAll("line 3", "gradingTable: line 2 of the CSV", "'ULN or so' is not a limit");
    }
}
