package org.trialstream.survival;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.trialstream.testkit.Trial;
import org.trialstream.testkit.TrialResults;

/**
 * Subjects' courses in shorthand, such as {@code "SD43 PD85 death90"}: each word is a step and its study day. Every
 * subject is randomized and dosed on day 1 and has an adequate baseline, unless a word says otherwise.
 */
final class Courses {
    private static final Pattern STEP = Pattern.compile("([A-Za-z]+)(\\d*)");
    private static final String TREATMENT_PAGE = "DSCAT=DISPOSITION EVENT; DSSCAT=END OF TREATMENT; DSDECOD=";
    private static final String STUDY_PAGE = "DSCAT=DISPOSITION EVENT; DSSCAT=END OF STUDY; DSDECOD=";
    private static final List<String> EVALUATORS = List.of("INVESTIGATOR", "INDEPENDENT ASSESSOR");

    private Courses() {}

    /** The subject S in arm A. */
    static TrialResults one(String preset, String course, String... settings) {
        return add(Trial.of(preset, settings), "S", "A", course).run();
    }

    /** The subjects A1, A2 and so on, and B1, B2 and so on; a semicolon parts them. */
    static Trial arms(Trial trial, String inA, String inB) {
        Map.of("A", inA, "B", inB).forEach((arm, courses) -> {
            String[] each = courses.isEmpty() ? new String[0] : courses.split(";");
            IntStream.range(0, each.length).forEach(i -> add(trial, arm + (i + 1), arm, each[i]));
        });
        return trial;
    }

    static Trial add(Trial trial, String subject, String arm, String course, String... demographics) {
        var dm = new ArrayList<>(List.of(demographics));
        Matcher step = STEP.matcher(course);
        while (step.find()) {
            String day = "@" + step.group(2);
            if (step.group(1).equals("death")) {
                dm.add("DTHFL=Y; DTHDTC=" + (step.group(2).isEmpty() ? "" : day));
            } else {
                addStep(trial, subject, step.group(1), day);
            }
        }
        trial.enrolled(subject, arm, dm.toArray(String[]::new));
        if (!course.contains("unrandomized")) {
            trial.add("DS", subject, "DSDECOD=RANDOMIZED; DSSTDTC=@1");
        }
        if (!course.contains("untreated")) {
            addStep(trial, subject, "dose", "@1");
        }
        if (course.contains("nobaseline")) {
            trial.add("TU", "SCREENED", "TUTESTCD=TUMIDENT; TUSTRESC=TARGET; TULNKID=T1");
        } else if (!course.contains("nolesions")) {
            String scan = "; VISITNUM=1; --DTC=" + (course.contains("oldbaseline") ? "@-35" : "@-3");
            for (String evaluator : EVALUATORS) {
                trial.add(
                        "TU",
                        subject,
                        "TUTESTCD=TUMIDENT; TUSTRESC=TARGET; TULNKID=T1; TULOC=LIVER; TUMETHOD=CT SCAN; TUEVAL="
                                + evaluator + scan.replace("--", "TU"));
                trial.add(
                        "TR",
                        subject,
                        "TRTESTCD=LDIAM; TRLNKID=T1; TRSTRESN=30; TRSTRESU=mm; TRMETHOD=CT SCAN; TREVAL=" + evaluator
                                + scan.replace("--", "TR"));
            }
        }
        return trial;
    }

    private static void addStep(Trial trial, String subject, String step, String day) {
        switch (step) {
            case "nobaseline", "nolesions", "oldbaseline", "unrandomized", "untreated" -> {}
            case "dose" -> dose(trial, subject, "DRUG", day);
            case "nab" -> dose(trial, subject, "Nab-paclitaxel", day);
            case "gem" -> dose(trial, subject, "Gemcitabine", day);
            case "oral" -> dose(trial, subject, "PF-04136309", day);
            case "therapy" -> trial.add("CM", subject, "CMCAT=ANTI-CANCER THERAPY; CMTRT=X; CMSTDTC=" + day);
            case "alive" -> trial.add("SS", subject, "SSTESTCD=SURVSTAT; SSSTRESC=ALIVE; SSDTC=" + day);
            case "stopped" -> trial.add("DS", subject, TREATMENT_PAGE + "ADVERSE EVENT; DSSTDTC=" + day);
            case "declined" -> trial.add("DS", subject, TREATMENT_PAGE + "WITHDRAWAL BY SUBJECT; DSSTDTC=" + day);
            case "clinical" -> trial.add("DS", subject, TREATMENT_PAGE + "CLINICAL PROGRESSION; DSSTDTC=" + day);
            case "withdrew" -> trial.add("DS", subject, STUDY_PAGE + "WITHDRAWAL BY SUBJECT; DSSTDTC=" + day);
            case "lost" -> trial.add("DS", subject, STUDY_PAGE + "LOST TO FOLLOW-UP; DSSTDTC=" + day);
            case "left" -> trial.add("DS", subject, STUDY_PAGE + "OTHER; DSSTDTC=" + day);
            default -> respond(trial, subject, step, day);
        }
    }

    private static void dose(Trial trial, String subject, String drug, String day) {
        trial.add("EX", subject, "EXTRT=" + drug + "; EXDOSE=100; EXDOSU=mg; EXSTDTC=" + day + "; EXENDTC=" + day);
    }

    /** By both evaluators, or by one alone as in siteSD or centralPD. */
    private static void respond(Trial trial, String subject, String step, String day) {
        for (String evaluator :
                EVALUATORS.subList(step.startsWith("central") ? 1 : 0, step.startsWith("site") ? 1 : 2)) {
            trial.add(
                    "RS",
                    subject,
                    "RSTESTCD=OVRLRESP; RSSTRESC=" + step.replaceAll("^(site|central)", "") + "; RSEVAL=" + evaluator
                            + "; RSDTC=" + day + "; RSCAT=" + (step.startsWith("ir") ? "irRECIST" : "RECIST 1.1"));
        }
    }
}
