package org.trialstream.tumorresponse;

import java.util.HashSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.trialstream.plan.response.Evaluator;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/** Writes a subject's scans and responses in a line. Day 1 is the start date, so day 43 is 6 weeks after it. */
final class Cases {
    static final String CENTRAL = "INDEPENDENT ASSESSOR";

    private Cases() {}

    /** Treated on day 1, with one target lesion measured at baseline. */
    static Trial measurable(Trial trial, String subject, String arm, String... variables) {
        return scans(trial.treated(subject, arm, variables), subject, "T1=50");
    }

    /** Reports responses such as {@code "43:PR 85:CR"} for every evaluator; {@code death} and {@code therapy} are events. */
    static Trial responses(Trial trial, String subject, String course) {
        for (Evaluator evaluator : trial.plan().response().evaluators()) {
            responses(trial, subject, evaluator == Evaluator.CENTRAL ? CENTRAL : "INVESTIGATOR", course);
        }
        return trial;
    }

    static Trial responses(Trial trial, String subject, String evaluator, String course) {
        String category = course.contains(":ir") ? "irRECIST" : "";
        for (String step : course.isBlank() ? new String[0] : course.strip().split(" +")) {
            String[] parts = step.split(":");
            switch (parts[1]) {
                case "therapy" -> trial.add("CM", subject, "CMCAT=ANTI-CANCER THERAPY; CMSTDTC=@" + parts[0]);
                case "clinical" -> trial.add("DS", subject, "DSDECOD=CLINICAL PROGRESSION; DSSTDTC=@" + parts[0]);
                case "left" -> trial.add("DS", subject, "DSSCAT=END OF STUDY; DSSTDTC=@" + parts[0]);
                case "death", "cancer-death" -> {}
                default ->
                    trial.add(
                            "RS",
                            subject,
                            "RSTESTCD=OVRLRESP; RSCAT=%s; RSEVAL=%s; RSSTRESC=%s; RSDTC=@%s"
                                    .formatted(category, evaluator, parts[1], parts[0]));
            }
        }
        return trial;
    }

    /** One subject, S1, with measurable disease and that course. */
    static Trial subject(String preset, String course, String... settings) {
        String given = course == null ? "" : course;
        Matcher death = Pattern.compile("(\\d+):(cancer-)?death").matcher(given);
        String dm = death.find()
                ? "DTHDTC=@" + death.group(1) + "; DTHCAUS="
                        + (death.group(2) == null ? "STROKE" : "Disease progression")
                : "";
        return responses(measurable(Trial.of(preset, settings), "S1", "A", dm), "S1", given);
    }

    /**
     * Scans such as {@code "T1=50 X1=PRESENT; T1=35 X1=ABSENT"}, on day -3 and then every 6 weeks, or on the day given
     * as {@code day=60}. T is a target, N a target node, P a pleural thickness, X a non-target, Y a non-target node, W a new
     * lesion, L a new liver lesion and V a new node. {@code T1=35~MRI} changes the method.
     */
    static Trial scans(Trial trial, String subject, String scans) {
        return scans(trial, subject, "", scans);
    }

    static Trial scans(Trial trial, String subject, String evaluator, String scans) {
        var identified = new HashSet<String>();
        String[] visits = scans.split(";");
        for (int visit = 0; visit < visits.length; visit++) {
            String day = visit == 0 ? "-3" : String.valueOf(1 + 42 * visit);
            for (String finding : visits[visit].strip().split(" +")) {
                String[] parts = (finding + "~CT SCAN").split("[=~]");
                String id = parts[0];
                if (id.equals("day")) {
                    day = parts[1];
                    continue;
                }
                if (identified.add(id)) {
                    identify(trial, subject, evaluator, id);
                }
                boolean state = parts[1].matches("[A-Z]+") && !parts[1].equals("TSTM");
                String size = "NYV".indexOf(id.charAt(0)) >= 0 ? "LPERP" : "LDIAM";
                trial.add(
                        "TR",
                        subject,
                        "TRLNKID=%s; TRTESTCD=%s; TRSTRESC=%s; TRSTRESU=mm; TRMETHOD=%s; VISITNUM=%d; VISIT=SCAN %<d; TRDTC=@%s; TREVAL=%s"
                                .formatted(id, state ? "TUMSTATE" : size, parts[1], parts[2], visit, day, evaluator));
            }
        }
        return trial;
    }

    private static void identify(Trial trial, String subject, String evaluator, String id) {
        String role = switch (id.charAt(0)) {
            case 'T', 'N', 'P' -> "TARGET";
            case 'X', 'Y' -> "NON-TARGET";
            default -> "NEW";
        };
        String location = switch (id.charAt(0)) {
            case 'N', 'Y', 'V' -> "LYMPH NODE";
            case 'P' -> "PLEURA";
            case 'L' -> "LIVER";
            default -> "ORGAN " + id;
        };
        trial.add(
                "TU",
                subject,
                "TUTESTCD=TUMIDENT; TULNKID=%s; TUSTRESC=%s; TULOC=%s; TUEVAL=%s"
                        .formatted(id, role, location, evaluator));
    }

    /** One subject, S1, whose investigator's responses are derived from those scans. */
    static Trial lesions(String preset, String scans, String settings) {
        return scans(
                Trial.of(preset, "response: {source: lesions, evaluators: [investigator], " + settings + "}")
                        .treated("S1", "A"),
                "S1",
                scans);
    }

    static String timePoints(TrialResults results, String dataset) {
        return results.dataset(dataset, "PARAMCD=OVR").stream()
                .map(row -> row.get("AVALC"))
                .collect(Collectors.joining(" "));
    }

    static Map<String, String> best(TrialResults results, String dataset) {
        return results.row(dataset, "USUBJID=S1", "PARAMCD=BOR");
    }

    static String date(Integer day) {
        return day == null ? "" : Trial.day(day).toString();
    }
}
