package org.pandocms.editor.bulk;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.pandocms.core.bulk.BulkEdit;
import org.pandocms.core.bulk.CsvImport;
import org.pandocms.core.bulk.Plan;
import org.pandocms.core.bulk.Spelling;
import org.pandocms.core.bulk.Xliff;
import org.pandocms.core.reading.Item;
import org.pandocms.editor.requests.RequestRefusal;

/** What a bulk edit is to do, as the shell sends it. A file is in Base64. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(Job.Fill.class),
    @JsonSubTypes.Type(Job.Replace.class),
    @JsonSubTypes.Type(Job.Table.class),
    @JsonSubTypes.Type(Job.Translation.class)
})
interface Job {

    Plan plan(Item from);

    /** With {@code reset}, the value is not looked at. */
    record Fill(String query, String field, String value, boolean reset) implements Job {
        @Override
        public Plan plan(Item from) {
            return BulkEdit.set(from.reader(), BulkEdit.select(from, query), field, reset ? null : value);
        }
    }

    record Replace(String query, String field, String find, String replacement, boolean matchCase) implements Job {
        @Override
        public Plan plan(Item from) {
            return BulkEdit.replace(from.reader(), BulkEdit.select(from, query), field, find, replacement, matchCase);
        }
    }

    record Table(String file, String template, Spelling spelling) implements Job {
        @Override
        public Plan plan(Item from) {
            return CsvImport.plan(
                    from, template.isEmpty() ? null : from.reader().require(template), bytesOf(file), spelling);
        }
    }

    record Translation(String file) implements Job {
        @Override
        public Plan plan(Item from) {
            return Xliff.plan(from.reader(), bytesOf(file));
        }
    }

    private static byte[] bytesOf(String file) {
        return RequestRefusal.file(file, Plan.MAX_FILE_BYTES);
    }
}
