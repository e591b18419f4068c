package org.trialstream.testkit;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.regex.Pattern;
import org.trialstream.analysis.Analysis;
import org.trialstream.analysis.Derivation;
import org.trialstream.analysis.engine.Batch;
import org.trialstream.analysis.engine.Catalog;
import org.trialstream.analysis.engine.SubjectMemo;
import org.trialstream.plan.Plan;
import org.trialstream.plan.Plans;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;
import org.trialstream.sdtm.SubjectRecords;
import org.trialstream.sdtm.Values;

/** A small typed trial for tests. In any value, {@code @43} is the date of study day 43; day 1 is 1 January 2024. */
public final class Trial {
    private static final Pattern DAY = Pattern.compile("@(-?\\d+)");

    private final Plan plan;
    private final StudyRecords records = new StudyRecords();
    private final Map<String, Integer> sequences = new HashMap<>();
    private long lastId;

    private Trial(Plan plan) {
        this.plan = plan;
    }

    /** A plan that extends the preset, with the arms A and B and no control or strata unless the settings give them. */
    public static Trial of(String preset, String... settings) {
        String own = String.join("\n", settings);
        var yaml = new StringBuilder("study: TEST\nextends: " + preset + "\n" + own + "\n");
        Map.of("arms", "[A, B]", "control", "~", "strata", "[]").forEach((key, value) -> {
            if (own.lines().noneMatch(line -> line.startsWith(key + ":"))) {
                yaml.append(key).append(": ").append(value).append('\n');
            }
        });
        return of(Plans.read("test plan", dates(yaml.toString())));
    }

    public static Trial of(Plan plan) {
        return new Trial(plan);
    }

    /** As in the plans, there is no day 0. */
    public static LocalDate day(int studyDay) {
        return LocalDate.of(2024, 1, 1).plusDays(studyDay > 0 ? studyDay - 1 : studyDay);
    }

    public Plan plan() {
        return plan;
    }

    /** Adds a DM record, with further variables as in {@link #add}. */
    public Trial enrolled(String subject, String arm, String... variables) {
        return add("DM", subject, "ARM=" + arm + ";ACTARM=" + arm + ";" + String.join(";", variables));
    }

    /** Enrolled, randomized on day 1, and given one dose of DRUG that day. */
    public Trial treated(String subject, String arm, String... variables) {
        return enrolled(subject, arm, variables)
                .add("DS", subject, "DSDECOD=RANDOMIZED; DSSTDTC=@1")
                .add("EX", subject, "EXTRT=DRUG; EXDOSE=100; EXDOSU=mg; EXSTDTC=@1; EXENDTC=@1");
    }

    /** Adds a record written as {@code "AEDECOD=Nausea; AESTDTC=@3"}. Without a --SEQ it gets the next one. */
    public Trial add(String domain, String subject, String variables) {
        put(++lastId, domain, subject, variables);
        return this;
    }

    /** Replaces the record that {@link #lastId} once named. */
    public Trial replace(long id, String domain, String subject, String variables) {
        put(id, domain, subject, variables);
        return this;
    }

    public Trial remove(long id, String domain, String subject) {
        records.remove(subject, domain, id);
        return this;
    }

    public long lastId() {
        return lastId;
    }

    /** Adds the named domains from a folder of CSV files. */
    public Trial load(Path folder, String... domains) {
        for (String domain : domains) {
            for (Map<String, String> row : SharedFiles.csv(folder.resolve(domain.toLowerCase(Locale.ROOT) + ".csv"))) {
                records.put(new SdtmRecord(++lastId, domain, Values.of(row)));
            }
        }
        return this;
    }

    public SortedMap<String, SubjectRecords> records() {
        return records.snapshot();
    }

    public <T> T derive(String subject, Derivation<T> derivation) {
        return new SubjectMemo(subject, plan, records().getOrDefault(subject, SubjectRecords.NONE)).get(derivation);
    }

    /** Runs the analyses, or every registered one where none is named. Fails if any of them throws. */
    public TrialResults run(Analysis... analyses) {
        return new TrialResults(
                        Batch.run(plan, analyses.length == 0 ? Catalog.registered() : List.of(analyses), records()))
                .sound();
    }

    private void put(long id, String domain, String subject, String variables) {
        var values = new HashMap<String, String>();
        values.put("USUBJID", subject);
        if (!domain.matches("DM|SV|SUPP.*")) {
            values.put(domain + "SEQ", String.valueOf(sequences.merge(domain + " " + subject, 1, Integer::sum)));
        }
        for (String pair : dates(variables).split(";")) {
            if (!pair.isBlank()) {
                String[] parts = pair.split("=", 2);
                values.put(parts[0].strip(), parts[1].strip());
            }
        }
        records.put(new SdtmRecord(id, domain, Values.of(values)));
    }

    private static String dates(String text) {
        return DAY.matcher(text)
                .replaceAll(day -> day(Integer.parseInt(day.group(1))).toString());
    }
}
