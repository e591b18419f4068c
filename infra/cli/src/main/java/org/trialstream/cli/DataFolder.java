package org.trialstream.cli;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.trialstream.ingestion.readers.IncomingRecord;
import org.trialstream.ingestion.readers.Scratch;
import org.trialstream.ingestion.readers.Transfer;
import org.trialstream.plan.Plan;
import org.trialstream.sdtm.SdtmRecord;
import org.trialstream.sdtm.StudyRecords;

/** Reads a folder of datasets with ingestion's readers. */
final class DataFolder {
    private DataFolder() {}

    static StudyRecords records(Plan plan, Path folder, Consumer<String> notes) throws IOException {
        var records = new StudyRecords();
        var ids = new AtomicLong();
        try (Scratch scratch = scratch()) {
            Consumer<IncomingRecord> keep =
                    record -> records.put(new SdtmRecord(ids.incrementAndGet(), record.domain(), record.values()));
            Transfer.Contents contents =
                    Transfer.read(Transfer.filesIn(folder, notes), Optional.empty(), plan.input(), scratch, keep);
            Transfer.mapEdc(contents, plan.input(), Optional.empty(), keep);
            contents.notes().forEach(notes);
            if (contents.columns().isEmpty()) {
                notes.accept(folder + " holds no dataset, so the tables are empty.");
            }
        }
        return records;
    }

    /** It holds subjects' data, so it goes on Ctrl-C too, which runs no {@code finally}. */
    static Scratch scratch() throws IOException {
        var scratch = new Scratch();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            try {
                scratch.close();
            } catch (NoSuchFileException closedAlready) {
                // The command came to its end.
            } catch (IOException e) {
                System.err.println("A temporary folder is left: " + e.getMessage());
            }
        }));
        return scratch;
    }
}
