package org.trialstream.plan;

import static org.trialstream.plan.binding.InvalidSetting.require;
import static org.trialstream.plan.binding.InvalidSetting.requireDistinct;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.trialstream.plan.binding.Binder;
import org.trialstream.plan.binding.Default;
import org.trialstream.plan.binding.Nearest;
import org.trialstream.plan.dosefinding.DoseFindingSettings;
import org.trialstream.plan.exposure.Drug;
import org.trialstream.plan.exposure.ExposureSettings;
import org.trialstream.plan.input.InputSettings;
import org.trialstream.plan.outcomes.OutcomeSettings;
import org.trialstream.plan.population.PopulationSettings;
import org.trialstream.plan.response.ResponseSettings;
import org.trialstream.plan.safety.SafetySettings;
import org.trialstream.plan.survival.SurvivalSettings;

/**
 * A study's Statistical Analysis Plan. Each component is a key of the plan file; docs/plan.md describes them.
 *
 * @param study up to 64 letters, digits, dots, hyphens and underscores
 * @param title the study's name in words
 * @param arms values of DM.ARM and DM.ACTARM, in column order
 * @param control the arm with which each other is compared
 * @param strata variables for the stratified analyses, such as DM.SEX
 * @param cutoff the analyses see the data as they stood at the end of this day
 * @param cut the name of the cut, which needs a cutoff
 * @param parts study parts or cohorts that are also reported on their own
 * @param blinding what is kept from anyone who is not unblinded: efficacy by arm, or the arms altogether
 * @param blindingApplies whether the blinding also holds, for the topics, where authentication is off
 * @param sourceKeys by domain, the variable that holds the source system's own key
 * @param input how files and feeds are read
 * @param display how pages and reports round and label
 * @param timeline the dates of a subject's course
 * @param analysisSets who is in which analysis set
 * @param drugs the study drugs and their planned dosing
 * @param response tumor response
 * @param survival times to event
 * @param safety adverse events, deaths, labs, vital signs and ECGs
 * @param doseFinding dose-limiting toxicities and escalation designs
 * @param outcomes patient-reported outcomes
 * @param population baseline, disposition, history and deviations
 * @param exposure dosing, pharmacokinetics, antibodies and biomarkers
 */
public record Plan(
        String study,
        Optional<String> title,
        List<String> arms,
        Optional<String> control,
        List<Variable> strata,
        Optional<LocalDate> cutoff,
        Optional<String> cut,
        List<Part> parts,
        @Default("none") Blinding blinding,
        @Default("always") BlindingApplies blindingApplies,
        Map<String, String> sourceKeys,
        InputSettings input,
        DisplaySettings display,
        TimelineSettings timeline,
        AnalysisSetSettings analysisSets,
        List<Drug> drugs,
        ResponseSettings response,
        SurvivalSettings survival,
        SafetySettings safety,
        Optional<DoseFindingSettings> doseFinding,
        OutcomeSettings outcomes,
        PopulationSettings population,
        ExposureSettings exposure) {
    public static final String TOTAL = "Total";
    private static final Pattern STUDY_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,63}");

    public Plan {
        require(isStudyName(study), "study", "must be up to 64 letters, digits, dots, hyphens and underscores");
        require(cut.isEmpty() || cutoff.isPresent(), "cut", "a cut needs a cutoff date");
        requireDistinct(arms, "arms");
        require(
                arms.stream().noneMatch(arm -> arm.isEmpty() || arm.equalsIgnoreCase(TOTAL)),
                "arms",
                "an arm cannot be empty or be called Total");
        requireControl(control, arms, "control");
        requireDistinct(drugs.stream().map(Drug::name).toList(), "drugs");
        requireDistinct(parts.stream().map(Part::id).toList(), "parts");
        requireDistinct(parts.stream().flatMap(part -> part.owns().stream()).toList(), "parts");
        for (String arm : display.mtd()) {
            require(arms.contains(arm), "display.mtd", "'" + arm + "' is not in arms. " + Nearest.hint(arm, arms));
        }
        for (Part part : parts) {
            for (String arm : part.arms()) {
                require(arms.contains(arm), "parts", "'" + arm + "' is not in arms. " + Nearest.hint(arm, arms));
            }
            requireControl(part.control(), part.arms().isEmpty() ? arms : part.arms(), "parts");
        }
        new BlindingLevels(blinding, arms, parts).check();
    }

    /** A plan with no blinding. */
    public Plan(
            String study,
            Optional<String> title,
            List<String> arms,
            Optional<String> control,
            List<Variable> strata,
            Optional<LocalDate> cutoff,
            Optional<String> cut,
            List<Part> parts,
            Map<String, String> sourceKeys,
            InputSettings input,
            DisplaySettings display,
            TimelineSettings timeline,
            AnalysisSetSettings analysisSets,
            List<Drug> drugs,
            ResponseSettings response,
            SurvivalSettings survival,
            SafetySettings safety,
            Optional<DoseFindingSettings> doseFinding,
            OutcomeSettings outcomes,
            PopulationSettings population,
            ExposureSettings exposure) {
        this(
                study,
                title,
                arms,
                control,
                strata,
                cutoff,
                cut,
                parts,
                Blinding.NONE,
                BlindingApplies.ALWAYS,
                sourceKeys,
                input,
                display,
                timeline,
                analysisSets,
                drugs,
                response,
                survival,
                safety,
                doseFinding,
                outcomes,
                population,
                exposure);
    }

    public BlindingLevels blindingLevels() {
        return new BlindingLevels(blinding, arms, parts);
    }

    public static boolean isStudyName(String name) {
        return STUDY_NAME.matcher(name).matches();
    }

    /** The plan's spelling of an arm that the data may write in another letter case. */
    public Optional<String> arm(String recorded) {
        return arms.stream().filter(recorded::equalsIgnoreCase).findFirst();
    }

    public List<String> drugNames() {
        return drugs.stream().map(Drug::name).toList();
    }

    /** Whether the study, or one of its parts, has a control. */
    public boolean comparesArms() {
        return control.isPresent()
                || parts.stream().anyMatch(part -> part.control().isPresent());
    }

    /** The same plan with nothing blinded. */
    public Plan withoutBlinding() {
        List<Part> open = parts.stream()
                .map(part -> Binder.with(part, "blinding", Optional.empty()))
                .toList();
        return Binder.with(Binder.with(this, "parts", open), "blinding", Blinding.NONE);
    }

    /** The same plan for the data up to another date. */
    public Plan withCutoff(LocalDate date) {
        return Binder.with(this, "cutoff", Optional.of(date));
    }

    /** The same plan for a frozen cut. Only a cut that the plan names as a look gets a boundary decision. */
    public Plan asCut(String name, LocalDate date) {
        return Binder.with(withCutoff(date), "cut", Optional.of(name));
    }

    private static void requireControl(Optional<String> control, List<String> arms, String key) {
        control.ifPresent(arm -> require(
                arms.contains(arm),
                key,
                "the control '" + arm + "' is not one of the arms " + arms
                        + ". Name one of them, or write 'control: ~' for none"));
    }
}
