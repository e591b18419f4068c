package org.trialstream.ingestion.edc;

import java.io.Reader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.trialstream.ingestion.edc.EdcBatch.Action;
import org.trialstream.ingestion.edc.EdcBatch.Audit;
import org.trialstream.ingestion.readers.Limits;
import org.trialstream.ingestion.readers.Variables;
import org.trialstream.sdtm.InputException;

/** Reads the clinical data of CDISC ODM 1.3 and 2.0. A document type, and so any entity, is refused. */
public final class OdmReader {
    private static final int LONGEST_KEY = 600;

    /** An audit record may follow the element that it is about, and be inherited by those within. */
    private static final class Scope {
        private final @Nullable Scope outer;
        private final Action action;
        private final EdcPath path;
        private String auditId = "";
        private @Nullable Audit audit;

        Scope(@Nullable Scope outer, Action action, EdcPath path) {
            this.outer = outer;
            this.action = action;
            this.path = path;
        }
    }

    private record Pending(Scope scope, String item, String value, long line) {}

    private final String source;
    private final XMLStreamReader xml;
    private final List<Pending> pending = new ArrayList<>();
    private final Map<String, Audit> auditsById = new HashMap<>();
    private boolean snapshot;
    private int depth;

    private OdmReader(String source, XMLStreamReader xml) {
        this.source = source;
        this.xml = xml;
    }

    /** @param text decoded already, since the JDK's parser prints to the console when it meets a bad byte */
    public static EdcBatch read(String source, Reader text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return new OdmReader(source, factory.createXMLStreamReader(text)).document();
        } catch (XMLStreamException e) {
            throw new InputException(
                    source,
                    e.getLocation() == null ? 0 : e.getLocation().getLineNumber(),
                    "not valid XML: " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""));
        }
    }

    private EdcBatch document() throws XMLStreamException {
        if (!nextChild() || !xml.getLocalName().equals("ODM")) {
            throw error("this XML is not ODM");
        }
        snapshot = !attribute("FileType").equalsIgnoreCase("Transactional");
        String id = attribute("FileOID");
        String prior = attribute("PriorFileOID");
        children(new Scope(null, snapshot ? Action.UPSERT : Action.CONTEXT, new EdcPath(List.of())));
        while (xml.hasNext()) {
            xml.next();
        }
        return new EdcBatch(
                source,
                snapshot,
                id,
                prior,
                pending.stream()
                        .map(step -> new EdcBatch.Step(
                                step.scope().action,
                                step.scope().path,
                                step.item(),
                                step.value(),
                                step.line(),
                                audit(step.scope())))
                        .toList());
    }

    private void children(Scope scope) throws XMLStreamException {
        if (++depth > Limits.NESTING) {
            throw error("elements are nested over " + Limits.NESTING + " deep");
        }
        while (nextChild()) {
            String name = xml.getLocalName();
            switch (name) {
                case "ClinicalData", "AuditRecords" -> children(scope);
                case "SubjectData" -> subject(scope);
                case "StudyEventData" -> children(entity(scope, below(scope, 1, "StudyEvent")));
                case "FormData" -> children(entity(scope, below(scope, 3, "Form")));
                case "ItemGroupData" -> children(entity(scope, group(scope)));
                case "AuditRecord" -> auditRecord(scope);
                default -> {
                    if (name.startsWith("ItemData")) {
                        item(scope, !name.equals("ItemData"));
                    } else {
                        text();
                    }
                }
            }
        }
        depth--;
    }

    private void subject(Scope outer) throws XMLStreamException {
        Scope scope = entity(outer, EdcPath.ofSubject(required("SubjectKey")));
        String name = attribute("SubjectName").isEmpty() ? attribute("StudySubjectID") : attribute("SubjectName");
        if (!name.isEmpty() && scope.action != Action.REMOVE) {
            pending.add(new Pending(new Scope(scope, Action.UPSERT, scope.path), EdcRows.SUBJECT_NAME, name, line()));
        }
        children(scope);
    }

    /** ODM 2.0 has no forms: its outer item group is the form, and groups nest. */
    private EdcPath group(Scope scope) {
        if (scope.path.steps().size() < 5) {
            return below(scope, 3, "ItemGroup");
        }
        EdcPath own = below(scope, 5, "ItemGroup");
        return scope.path.steps().size() < EdcPath.ROW
                ? own
                : own.below(5, own.step(5), scope.path.step(6) + "." + own.step(6));
    }

    private EdcPath below(Scope scope, int index, String kind) {
        if (scope.path.steps().isEmpty()) {
            throw error(xml.getLocalName() + " stands outside any SubjectData");
        }
        return scope.path.below(index, required(kind + "OID"), attribute(kind + "RepeatKey"));
    }

    private Scope entity(Scope outer, EdcPath path) {
        if (path.key().length() > LONGEST_KEY) {
            throw InputException.tooLarge(
                    source, line(), "the keys that lead here are over " + LONGEST_KEY + " characters long");
        }
        var scope = new Scope(outer, action(outer), path);
        pending.add(new Pending(scope, "", "", line()));
        return scope;
    }

    private void item(Scope outer, boolean typed) throws XMLStreamException {
        if (outer.path.steps().size() < 5) {
            throw error("an item stands outside any item group");
        }
        var scope = new Scope(outer, action(outer), outer.path.first(EdcPath.ROW));
        scope.auditId = attribute("AuditRecordID");
        String item = required("ItemOID");
        long line = line();
        boolean cleared = attribute("IsNull").equals("Yes") || scope.action == Action.REMOVE;
        String value = typed ? text() : optional("Value").orElse(null);
        while (!typed && nextChild()) {
            if (xml.getLocalName().equals("AuditRecord")) {
                auditRecord(scope);
            } else if (xml.getLocalName().equals("Value")) {
                value = value == null ? text() : value + ", " + text();
            } else {
                text();
            }
        }
        // With no value, the entry is about a query or a comment, and leaves the value alone.
        if (cleared || value != null) {
            pending.add(new Pending(scope, item, cleared ? "" : Objects.requireNonNull(value), line));
        }
    }

    private void auditRecord(Scope scope) throws XMLStreamException {
        String id = attribute("ID");
        var fields = new HashMap<String, String>();
        while (nextChild()) {
            fields.put(xml.getLocalName(), attribute("UserOID") + text().strip());
        }
        var audit = new Audit(
                fields.getOrDefault("UserRef", ""),
                fields.getOrDefault("DateTimeStamp", ""),
                fields.getOrDefault("ReasonForChange", ""),
                fields.getOrDefault("SourceID", ""));
        auditsById.put(id, audit);
        if (!scope.path.steps().isEmpty()) {
            scope.audit = audit;
            pending.add(new Pending(new Scope(scope, Action.CONTEXT, scope.path), "", "", line()));
        }
    }

    private Audit audit(Scope innermost) {
        for (Scope scope = innermost; scope != null; scope = scope.outer) {
            Audit audit = scope.auditId.isEmpty() ? scope.audit : auditsById.get(scope.auditId);
            if (audit != null) {
                return audit;
            }
        }
        return Audit.NONE;
    }

    private Action action(Scope outer) {
        String written = attribute("TransactionType");
        Action action = written.isEmpty()
                ? outer.action
                : Arrays.stream(Action.values())
                        .filter(known -> known.name().equalsIgnoreCase(written))
                        .findFirst()
                        .orElseThrow(() -> error("TransactionType is " + Variables.quoted(written)
                                + ", not Insert, Update, Upsert, Remove or Context"));
        if (snapshot && action == Action.REMOVE) {
            throw error("a snapshot cannot remove anything; its FileType would be Transactional");
        }
        return snapshot ? Action.UPSERT : action;
    }

    private boolean nextChild() throws XMLStreamException {
        while (true) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw error(
                        "a document type declaration is not taken, since its entities could reach outside the file");
            } else if (event == XMLStreamConstants.START_ELEMENT
                    || event == XMLStreamConstants.END_ELEMENT
                    || event == XMLStreamConstants.END_DOCUMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
    }

    /** Reads to the element's end, and gives the text directly within it. */
    private String text() throws XMLStreamException {
        var text = new StringBuilder();
        for (int open = 1; open > 0; ) {
            xml.next();
            open += (xml.isStartElement() ? 1 : 0) - (xml.isEndElement() ? 1 : 0);
            if (open > Limits.NESTING) {
                throw error("elements are nested over " + Limits.NESTING + " deep");
            } else if (open == 1 && xml.isCharacters() && text.length() <= Limits.CELL_CHARACTERS) {
                text.append(xml.getText());
            }
        }
        return text.toString();
    }

    /** In any namespace, which takes in the vendors' attributes. */
    private Optional<String> optional(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    private String attribute(String name) {
        return optional(name).orElse("");
    }

    private String required(String name) {
        return optional(name)
                .filter(value -> !value.isEmpty())
                .orElseThrow(() -> error(xml.getLocalName() + " has no " + name));
    }

    private long line() {
        return xml.getLocation().getLineNumber();
    }

    private InputException error(String cause) {
        return new InputException(source, line(), cause);
    }
}
