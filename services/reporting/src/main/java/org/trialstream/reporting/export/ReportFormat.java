package org.trialstream.reporting.export;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.trialstream.reporting.report.Report;

/** The formats of a report. */
public enum ReportFormat {
    HTML("text/html;charset=UTF-8", HtmlReport::write),
    PDF("application/pdf", PdfReport::write),
    RTF("application/rtf", RtfReport::write),
    XLSX("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", WorkbookReport::write),
    /** CDISC Analysis Results. */
    JSON("application/json", AnalysisResults::write);

    @FunctionalInterface
    private interface Writing {
        void write(Report report, OutputStream out) throws IOException;
    }

    private final String mediaType;
    private final Writing writing;

    ReportFormat(String mediaType, Writing writing) {
        this.mediaType = mediaType;
        this.writing = writing;
    }

    public String mediaType() {
        return mediaType;
    }

    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    public void write(Report report, OutputStream out) throws IOException {
        writing.write(report, out);
    }
}
