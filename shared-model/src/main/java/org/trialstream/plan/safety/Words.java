package org.trialstream.plan.safety;

import java.util.List;
import java.util.Locale;
import org.trialstream.plan.binding.Inline;
import org.trialstream.plan.binding.InvalidSetting;

/** A list of words. Text matches when it contains one of them, in any letter case. */
@Inline
public record Words(List<String> words) {
    public Words {
        InvalidSetting.require(words.stream().noneMatch(String::isEmpty), "", "a word cannot be empty");
        words = words.stream().map(word -> word.toUpperCase(Locale.ROOT)).toList();
    }

    public boolean occurIn(String text) {
        String upper = text.toUpperCase(Locale.ROOT);
        for (String word : words) {
            if (upper.contains(word)) {
                return true;
            }
        }
        return false;
    }
}
