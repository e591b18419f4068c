package org.trialstream.analysis.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.trialstream.analysis.Cells;
import org.trialstream.analysis.Group;
import org.trialstream.analysis.SubjectFact;
import org.trialstream.events.Cell;
import org.trialstream.events.Lineage;
import org.trialstream.sdtm.SdtmRecord;

/** Writes down which facts stand behind which cells. */
final class Lineages {
    private Lineages() {}

    static Lineage of(Cells cells) {
        var positions = new IdentityHashMap<SubjectFact<?>, Integer>();
        var facts = new ArrayList<Lineage.Traced>();
        var places = new ArrayList<Lineage.Place>();
        List<Cell> written = cells.written();
        List<Group<?>> groups = cells.groups();
        for (int i = 0; i < written.size(); i++) {
            Cell cell = written.get(i);
            if (i == 0 || !samePlace(cell, written.get(i - 1)) || !groups.get(i).equals(groups.get(i - 1))) {
                var behind = new ArrayList<Integer>();
                for (SubjectFact<?> fact : groups.get(i).facts()) {
                    if (positions.putIfAbsent(fact, facts.size()) == null) {
                        facts.add(traced(fact));
                    }
                    behind.add(positions.get(fact));
                }
                places.add(new Lineage.Place(cell.row(), cell.column(), cell.group(), new ArrayList<>(), behind));
            }
            places.get(places.size() - 1).statistics().add(cell.statistic());
        }
        return new Lineage(facts, places);
    }

    static Lineage of(List<? extends SubjectFact<?>> rows) {
        return new Lineage(rows.stream().map(Lineages::traced).toList(), List.of());
    }

    private static boolean samePlace(Cell one, Cell other) {
        return one.row().equals(other.row())
                && one.column().equals(other.column())
                && one.group().equals(other.group());
    }

    private static Lineage.Traced traced(SubjectFact<?> fact) {
        return new Lineage.Traced(
                fact.subject(),
                fact.arm(),
                fact.fact().rule().id(),
                fact.fact().rule().text(),
                fact.fact().sources().stream().map(SdtmRecord::id).distinct().toList());
    }
}
