package org.trialstream.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.analysis.engine.Engine;
import org.trialstream.analysis.engine.Refresh;
import org.trialstream.events.Lane;
import org.trialstream.events.Result;
import org.trialstream.events.Service;
import org.trialstream.plan.Plans;
import org.trialstream.testkit.Trial;

/** Every safety output, under every preset, on data that are often wrong. */
class AnyDataTest {
    private static final String DATE = "@-9|@-1|@1|@1T08:00|@1T10:00|@8|@8|@22|@60|2024-01|2024-02|2024|2024-02-30|";
    private static final String WHEN =
            "; VISIT=Screening|Cycle 1 Day 1|Cycle 2 Day 1|Unscheduled|End of Treatment|; --DTC=" + DATE
                    + "; --TPT=|||1h post; --STAT=|||||NOT DONE";
    private static final List<String> RECORDS = List.of(
            "DM:ARM=A; DOSELVL=Cohort 1|Cohort 2|Level 1a|750 mg BID|750 mg BID|0.1 mg/kg|; ACTARM=A|B|C|; DTHDTC=||||@40|2024-02; DTHFL=|||Y",
            "EX:EXTRT=NIVOLUMAB|OTHER; EXDOSE=1|1|0|; EXSTDTC=@1|@1T09:00|@1|@22|; EXENDTC=@1|@22|; VISIT=|C2D1",
            "AE:AEDECOD=Colitis|colitis|Rash|Hypophysitis|Chills|Neutropenia|Paresthesia|; AEBODSYS=GI|gi|; AETOXGR=1|3|5|9|; AEREL=N|Y|; AEREL1=N||; AESER=Y|; AEIRR=Y|; AEDLT=Y||||||||||; AEIRAE=Y|;"
                    + " AEACN=DRUG WITHDRAWN|MULTIPLE|; AEOUT=FATAL|RECOVERED/RESOLVED||; AESTDTC=" + DATE
                    + "; AEENDTC=" + DATE + "; AEDTC=" + DATE,
            "CM:CMCAT=IMMUNE-MODULATING MEDICATION|IMMUNE-MODULATING MEDICATION|ANTI-CANCER THERAPY; CMDECOD=PREDNISONE|OTHER; CMDOSE=60|5|; CMDOSU=mg|mg/kg; CMDOSFRQ=QD; CMSTDTC="
                    + DATE + "; CMENDTC=" + DATE,
            "LB:LBTESTCD=ALT|BILI|CA|ALB|WBC|NEUT|NEUTSG|NEUTB|LYMLE|GLUC|TSH|FT4|PROT|HBVDNA|; LBSTRESC=0|-1|3|50|900|<3|>500|2+|high|; LBSTRESU=U/L|g/L|mmol/L|GI/L|%|;"
                    + " LBSTNRLO=0|2|; LBSTNRHI=0|40|40|; LBSPEC=||||URINE; LBFAST=Y|" + WHEN,
            "LB:LBTESTCD=WBC|NEUTSG|NEUTBLE|LYMLE; LBSTRESC=0|4|<1; LBSTRESU=GI/L|%; LBSTNRLO=2|; LBDTC=@8",
            "VS:VSTESTCD=SYSBP|PULSE|WEIGHT|; VSSTRESN=0|80|160|; VSSTRESU=kg|mmHg|; VSPOS=SUPINE|" + WHEN,
            "EG:EGTESTCD=HR|QT|RR|PR|QTCF|INTP|RHY; EGSTRESC=0|60|400|520|<10|ABNORMAL|NORMAL|" + WHEN,
            "EG:EGTESTCD=HR|QT; EGSTRESC=60|90|400|520; VISIT=Day; EGDTC=@1|@8; EGTPT=|1h post",
            "PC:PCTESTCD=X; PCSTRESC=4|BLQ|; PCDTC=@8|; PCTPT=1h post",
            "QS:QSTESTCD=ECOG; QSSTRESC=0|1|3|9|" + WHEN,
            "QS:QSCAT=C30|CIPN20; QSTESTCD=Q6|Q7|Q8|Q29|Q46|X; QSSTRESN=1|2|3|4|7|" + WHEN,
            "PE:PETESTCD=SKIN|; PEORRES=NORMAL|Rash|" + WHEN);

    private static Trial trial(String preset) {
        return preset.isEmpty()
                ? Trial.of(Plans.read("plan", "study: BARE"))
                : Trial.of(
                        preset,
                        "cutoff: @50",
                        "drugs: [{name: NIVOLUMAB, dose: 1, unit: mg, everyDays: 14}, {name: ü, dose: 1, unit: mg, everyDays: 14}]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"B1641003", "B1641004", "B0601002", "A9421018", "CA209743", ""})
    void nothingThrowsAndTheEngineEqualsABatchRun(String preset) {
        Trial trial = trial(preset);
        assertThat(trial.run().outputs()).contains("ae-overview", "ae-soc-pt", "adae", "adlb", "advs", "adeg");
        var random = new Random(preset.hashCode());
        List<Engine> engines = Stream.of(Lane.values())
                .map(lane -> new Engine(Catalog.of(trial.plan(), Service.SAFETY, lane, Catalog.registered())))
                .toList();
        var published = new HashMap<Result.Key, Result>();
        for (int round = 0; round < 6; round++) {
            for (int change = 0; change < (round < 2 ? 1500 : 15); change++) {
                int subject = random.nextInt(12);
                int kind = random.nextInt(RECORDS.size());
                String[] record = RECORDS.get(kind).split(":", 2);
                String values = Stream.of(record[1].replace("--", record[0]).split(";"))
                        .map(variable -> {
                            String[] choices = variable.split("=")[1].split("\\|", -1);
                            return variable.split("=")[0] + "=" + choices[random.nextInt(choices.length)];
                        })
                        .collect(Collectors.joining(";"));
                trial.replace(
                        10_000L * subject + 100L * kind + random.nextInt(kind < 2 ? kind + 1 : 20),
                        record[0],
                        "S" + subject,
                        values);
            }
            for (Engine engine : engines) {
                Refresh refresh = engine.refresh(trial.records());
                refresh.removed().forEach(published::remove);
                refresh.changed().forEach(result -> published.put(result.key(), result));
            }
        }
        List<Result> batch = trial.run().all().stream()
                .filter(result -> !result.output().matches("issues-(?!safety).*"))
                .toList();
        assertThat(batch.stream()
                        .filter(result -> !result.equals(published.get(result.key())))
                        .map(Result::key))
                .isEmpty();
        assertThat(published).hasSameSizeAs(batch);
    }
}
