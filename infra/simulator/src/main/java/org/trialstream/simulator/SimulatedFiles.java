package org.trialstream.simulator;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.trialstream.sdtm.CsvWriter;
import org.trialstream.sdtm.Values;

/** A simulated trial as SDTM datasets. */
public final class SimulatedFiles {
    private SimulatedFiles() {}

    /** Each in order of subject. */
    public static Map<String, List<Values>> byDomain(List<SimulatedRecord> records) {
        return records.stream()
                .sorted(Comparator.comparing(record -> record.values().get("USUBJID")))
                .collect(Collectors.groupingBy(
                        SimulatedRecord::domain,
                        TreeMap::new,
                        Collectors.mapping(SimulatedRecord::values, Collectors.toList())));
    }

    public static void write(String domain, List<Values> records, OutputStream out) throws IOException {
        var names = new TreeSet<String>();
        records.forEach(values -> names.addAll(values.names()));
        List<String> columns = Stream.concat(
                        Stream.of("STUDYID", "DOMAIN", "USUBJID", domain + "SEQ")
                                .filter(names::contains),
                        names.stream())
                .distinct()
                .toList();
        var csv = new CsvWriter(out, columns);
        records.forEach(values -> csv.row(columns.stream().map(values::get).toList()));
        csv.flush();
    }
}
