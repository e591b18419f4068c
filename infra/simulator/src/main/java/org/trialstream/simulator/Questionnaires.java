package org.trialstream.simulator;

import java.util.Locale;
import org.trialstream.plan.outcomes.Questionnaire;

/** The plan's questionnaires in QS, by item number alone. A subject's answers share one burden, which grows with time. */
final class Questionnaires implements Form {
    private static final int LAST_CYCLE = 6;

    @Override
    public void fill(Patient patient, Casebook casebook, Chance chance) {
        for (Questionnaire form : patient.plan().outcomes().questionnaires().values()) {
            double burden = chance.normal(0.25, 0.17);
            for (Visit visit : patient.cycles().stream().limit(LAST_CYCLE).toList()) {
                double now =
                        burden + (visit.cycle() - 1) * (0.05 - 0.025 * patient.activity()) + chance.normal(0, 0.08);
                if (chance.happens(0.93)) {
                    answer(form, visit, now, casebook, chance);
                }
            }
        }
    }

    private static void answer(Questionnaire form, Visit visit, double burden, Casebook casebook, Chance chance) {
        String word = form.categories().words().get(0);
        for (int item = 1; item <= form.items(); item++) {
            Questionnaire.Scale scale = form.scaleOf(item);
            double bad = Math.max(0, Math.min(1, chance.normal(burden, 0.18)));
            if (chance.happens(0.97)) {
                casebook.finding(
                                "QS",
                                visit,
                                String.format(
                                        Locale.ROOT, "%s%02d", form.itemCodes().get(0), item),
                                "Item " + item)
                        .put("QSCAT", form.categories().occurIn(form.title()) ? form.title() : word)
                        .result(1 + scale.range() * (scale.kind() == Questionnaire.Kind.GLOBAL ? 1 - bad : bad), 0, "");
            }
        }
    }
}
