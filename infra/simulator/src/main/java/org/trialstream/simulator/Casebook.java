package org.trialstream.simulator;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.trialstream.plan.Conditions;
import org.trialstream.plan.Variable;
import org.trialstream.sdtm.Numbers;
import org.trialstream.sdtm.Values;

/** One subject's records. It numbers them, and leaves out what would be entered after the trial has closed. */
final class Casebook {
    private final Patient patient;
    private final String subject;
    private final List<Page> pages = new ArrayList<>();
    private final Map<String, Integer> sequences = new HashMap<>();

    Casebook(Patient patient) {
        this.patient = patient;
        this.subject = patient.id();
    }

    /** A record that is entered on a study day. */
    Page add(String domain, int day) {
        var page = new Page(domain, day)
                .put("STUDYID", patient.plan().study())
                .put("DOMAIN", domain)
                .put("USUBJID", subject);
        if (day <= patient.lastDay()) {
            pages.add(page);
            if (!domain.equals("DM") && !domain.equals("SV")) {
                page.put("--SEQ", String.valueOf(sequences.merge(domain, 1, Integer::sum)));
            }
        }
        return page;
    }

    /** A finding at a visit. */
    Page finding(String domain, Visit visit, String code, String test) {
        return add(domain, visit.day())
                .at(visit)
                .date("--DTC", visit.day())
                .put("--TESTCD", code)
                .put("--TEST", test);
    }

    /** Gives each stratification variable that no form filled one of two levels. */
    void addStrata() {
        for (Variable variable : patient.plan().strata()) {
            List<Page> own = pages.stream()
                    .filter(page -> page.domain.equals(variable.domain()))
                    .toList();
            if (own.stream()
                    .allMatch(page -> page.values.build().get(variable.name()).isEmpty())) {
                String level = patient.chance(variable.name()).oneOf("A", "B");
                (own.isEmpty() ? add(variable.domain(), patient.screening().day()) : own.get(0))
                        .put(variable.name(), level);
            }
        }
    }

    List<SimulatedRecord> records() {
        return pages.stream()
                .map(page -> {
                    List<SimulatedRecord> versions = page.versions();
                    return new SimulatedRecord(
                            patient.date(page.day),
                            page.domain,
                            versions.get(versions.size() - 1).values());
                })
                .toList();
    }

    List<SimulatedRecord> entries() {
        Chance chance = patient.chance("entry");
        return pages.stream()
                .flatMap(page -> DataEntry.of(page.versions(), chance).stream())
                .toList();
    }

    /** One record. In a variable's name {@code --} stands for the domain. */
    final class Page {
        private final String domain;
        private final int day;
        private final Values.Builder values = new Values.Builder();
        private final List<Page> amendments = new ArrayList<>(0);

        private Page(String domain, int day) {
            this.domain = domain;
            this.day = day;
        }

        Page put(String variable, String text) {
            values.put(variable.startsWith("--") ? (domain + variable.substring(2)).intern() : variable, text);
            return this;
        }

        Page number(String variable, double value, int decimals) {
            return put(variable, Numbers.text(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP)));
        }

        Page date(String variable, int studyDay) {
            return put(variable, patient.date(studyDay).toString());
        }

        /** A date whose day nobody remembers. */
        Page month(String variable, int studyDay) {
            return put(variable, YearMonth.from(patient.date(studyDay)).toString());
        }

        /** Gives each variable its first term. */
        Page meeting(Conditions conditions) {
            conditions
                    .terms()
                    .forEach((variable, terms) -> terms.stream().findFirst().ifPresent(term -> put(variable, term)));
            return this;
        }

        Page at(Visit visit) {
            return put("VISITNUM", String.valueOf(visit.number())).put("VISIT", visit.name());
        }

        Page result(String text) {
            return put("--ORRES", text).put("--STRESC", text);
        }

        Page result(double value, int decimals, String unit) {
            return number("--ORRES", value, decimals)
                    .number("--STRESC", value, decimals)
                    .number("--STRESN", value, decimals)
                    .put("--ORRESU", unit)
                    .put("--STRESU", unit);
        }

        /** Takes the values that are filled in on a later day. */
        Page amended(int laterDay) {
            var amendment = new Page(domain, Math.max(day, laterDay));
            if (laterDay <= patient.lastDay()) {
                amendments.add(amendment);
            }
            return amendment;
        }

        private List<SimulatedRecord> versions() {
            var versions = new ArrayList<SimulatedRecord>();
            var known = new Values.Builder();
            Stream.concat(Stream.of(this), amendments.stream().sorted(Comparator.comparingInt(page -> page.day)))
                    .forEach(page -> {
                        page.values.build().forEach(known::put);
                        versions.add(new SimulatedRecord(patient.date(page.day), domain, known.build()));
                    });
            return versions;
        }
    }
}
