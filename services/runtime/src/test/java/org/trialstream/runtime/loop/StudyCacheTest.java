package org.trialstream.runtime.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StudyCacheTest {
    private record Study(long size, boolean isIdle) implements StudyCache.Held {}

    private final StudyCache<Study> cache = new StudyCache<>(30_000);

    @Test
    void theStudyUsedLongestAgoGoesFirst() {
        cache.put("A", new Study(15_000, true));
        cache.put("B", new Study(15_000, true));
        cache.get("A");
        cache.put("C", new Study(15_000, true));
        cache.trim();
        assertThat(held()).containsExactly("A", "C");
    }

    @Test
    void smallStudiesAreBoundedInNumber() {
        Stream.of("A", "B", "C", "D").forEach(name -> cache.put(name, new Study(1, true)));
        cache.trim();
        assertThat(held()).containsExactly("B", "C", "D");
    }

    @Test
    void theLatestStaysAndSoDoesOneThatIsBeingDerived() {
        cache.put("A", new Study(40_000, false));
        cache.put("B", new Study(10_000, true));
        cache.put("C", new Study(40_000, true));
        cache.trim();
        assertThat(held()).containsExactly("A", "C");
    }

    private List<String> held() {
        return Stream.of("A", "B", "C", "D")
                .filter(name -> cache.get(name).isPresent())
                .toList();
    }
}
