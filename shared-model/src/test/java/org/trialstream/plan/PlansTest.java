package org.trialstream.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;
import org.trialstream.sdtm.InputException;

class PlansTest {
    private static Plan read(String yaml) {
        return Plans.read("plan.yaml", yaml.replace("\\n", "\n"));
    }

    @ParameterizedTest(name = "{2}")
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            study: S\\ncutof: 2024-01-01                                 | 2 | unknown key 'cutof'. Did you mean 'cutoff'?
            study: S\\ntimeline:\\n  onTreatment:\\n    daysAfterDose: 3 | 4 | unknown key 'timeline.onTreatment.daysAfterDose'. Did you mean 'daysAfterLastDose'?
            study: S\\nextend: B1641003                                  | 2 | unknown key 'extend'. Did you mean 'extends'?
            study: S\\nextends: B164103                                  | 2 | extends: unknown preset 'B164103'. Did you mean 'B1641003'?
            study: S\\ntimeline: {start: randomisation}                  | 2 | timeline.start: unknown value 'randomisation'. Did you mean 'randomization'?
            study: S\\ncutoff: 2024-02-30                                | 2 | cutoff: '2024-02-30' is not a date
            study: S\\ndisplay:\\n  percentDecimals: 1.5                 | 3 | display.percentDecimals: '1.5' is not a whole number
            study: S\\narms: [A]\\ncontrol: B                            | 3 | control: the control 'B' is not one of the arms
            study: S\\narms: [A, a]                                      | 2 | arms: 'a' is given twice
            study: S\\narms: [Total]                                     | 2 | arms: an arm cannot be empty or be called Total
            study: S\\nstrata:\\n  - DM.SEX\\n  - SEX                    | 4 | strata[2]: 'SEX' must name a domain and a variable
            study: S\\narms: [A]\\nstudy: T                              | 3 | 'study' is already set on line 1
            study: S\\narms: &all [A]\\nstrata: *all                     | 3 | YAML aliases (*name) are not supported
            study: S\\narms: [A\\n                                       | 3 | not valid YAML
            study: S\\ntitle: a\\u0001b                                  | 2 | not valid YAML
            study: S\\ntitle: !file title.txt                            | 2 | !file is read by the command line
            study: S\\ntimeline: 3                                       | 2 | timeline must hold keys and values
            study: [S]                                                   | 1 | study must be a single value
            study: a/b                                                   | 1 | study: must be up to 64 letters
            arms: [A]                                                    | 1 | study is missing
            - a list                                                     | 1 | a plan is a YAML map
            ""                                                           | 1 | a plan is a YAML map
            """)
    void anErrorNamesFileLineAndCause(String yaml, int line, String cause) {
        assertThatThrownBy(() -> read(yaml.replace("\\u0001", String.valueOf((char) 1))))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("plan.yaml, line " + line + ": " + cause);
    }

    @Test
    void mapsMergeAndListsReplace() {
        Plan plan = read("study: S\nextends: b1641003\narms: [X]\ntimeline: {onTreatment: {daysAfterLastDose: 90}}");
        assertThat(plan.arms()).containsExactly("X");
        assertThat(plan.timeline().onTreatment()).isEqualTo(new TimelineSettings.OnTreatment(Optional.of(90), true));
    }

    @Test
    void aTildeTakesBackWhatThePresetSet() {
        Plan plan = read("study: S\nextends: CA209743\ncontrol: ~\ntimeline: {start: ~}");
        assertThat(plan.control()).isEmpty();
        assertThat(plan.timeline().start()).isEqualTo(TimelineSettings.Start.FIRST_DOSE);
    }

    @Test
    void readsAFileFromWindowsAndKeepsScalarsAsWritten() {
        Plan plan = read("\uFEFFstudy: 010\r\narms: [NO, 1.10, é]\r\nstrata: dm.sex\r\n");
        assertThat(plan.study()).isEqualTo("010");
        assertThat(plan.arms()).containsExactly("NO", "1.10", "é");
        assertThat(plan.strata()).containsExactly(new Variable("DM.SEX"));
    }

    @ParameterizedTest
    @FieldSource("org.trialstream.plan.Plans#PRESETS")
    void aPresetIsAnOrdinaryPlan(String preset) {
        assertThat(read("study: " + preset + "\nextends: " + preset)).isEqualTo(Plans.preset(preset));
    }

    @ParameterizedTest
    @CsvSource({
        "3, >=3, true",
        "2.9, >=3, false",
        "3, <3, false",
        "3.0, 3, true",
        "y, Y, true",
        "'', '', true",
        "high, >3, false"
    })
    void conditionsCompareTermsAndNumbers(String value, String term, boolean holds) {
        assertThat(Conditions.matches(value, List.of(term))).isEqualTo(holds);
    }

    /** 5.2.8 of the first two plans, and CA209743 7.5, whose efficacy estimates include response rates. */
    @ParameterizedTest
    @CsvSource({"B1641003, 1", "B1641004, 1", "CA209743, 2"})
    void ratesHaveThePlansDecimals(String preset, int decimals) {
        DisplaySettings display = Plans.preset(preset).display();

        assertThat(display.percentDecimals()).isEqualTo(decimals);
        assertThat(display.estimateDecimals()).isEqualTo(2);
        assertThat(display.probabilityDecimals()).isEqualTo(4);
    }
}
