package org.pandocms.editor.changes;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import org.pandocms.core.Pando;
import org.pandocms.core.item.Language;
import org.pandocms.core.journal.Action;
import org.pandocms.core.pageediting.EditedLayout;
import org.pandocms.editor.preview.Draft;
import org.pandocms.editor.preview.Drafts;

/** One thing that an author does, as the shell sends it. An empty id stands for none. */
@JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "type")
@JsonSubTypes({
    @JsonSubTypes.Type(FieldEdits.Save.class),
    @JsonSubTypes.Type(FieldEdits.Reset.class),
    @JsonSubTypes.Type(LayoutEdits.Add.class),
    @JsonSubTypes.Type(LayoutEdits.Move.class),
    @JsonSubTypes.Type(LayoutEdits.Remove.class),
    @JsonSubTypes.Type(LayoutEdits.Hide.class),
    @JsonSubTypes.Type(LayoutEdits.Duplicate.class),
    @JsonSubTypes.Type(LayoutEdits.Paste.class),
    @JsonSubTypes.Type(LayoutEdits.SetParameter.class),
    @JsonSubTypes.Type(LayoutEdits.SetContent.class),
    @JsonSubTypes.Type(LayoutEdits.Localise.class),
    @JsonSubTypes.Type(LayoutEdits.KeepSection.class),
    @JsonSubTypes.Type(LayoutEdits.ShareLayout.class),
    @JsonSubTypes.Type(PageEdits.Translate.class),
    @JsonSubTypes.Type(PageEdits.Confirm.class),
    @JsonSubTypes.Type(PageEdits.Discard.class),
    @JsonSubTypes.Type(PageEdits.NewVersion.class),
    @JsonSubTypes.Type(PageEdits.Restore.class),
    @JsonSubTypes.Type(PageEdits.SetDates.class),
    @JsonSubTypes.Type(PageEdits.Undo.class),
    @JsonSubTypes.Type(TreeEdits.Create.class),
    @JsonSubTypes.Type(TreeEdits.Rename.class),
    @JsonSubTypes.Type(TreeEdits.Relocate.class),
    @JsonSubTypes.Type(TreeEdits.Copy.class),
    @JsonSubTypes.Type(TreeEdits.Delete.class),
    @JsonSubTypes.Type(TreeEdits.Undelete.class),
    @JsonSubTypes.Type(ItemEdits.Insert.class),
    @JsonSubTypes.Type(ItemEdits.Place.class),
    @JsonSubTypes.Type(ItemEdits.Trash.class),
    @JsonSubTypes.Type(ItemEdits.Recover.class),
    @JsonSubTypes.Type(ItemEdits.Retype.class),
    @JsonSubTypes.Type(ItemEdits.Order.class),
    @JsonSubTypes.Type(ItemEdits.Follow.class),
    @JsonSubTypes.Type(ItemEdits.Answer.class),
    @JsonSubTypes.Type(ItemEdits.Sync.class),
    @JsonSubTypes.Type(ItemEdits.Apply.class),
    @JsonSubTypes.Type(ItemEdits.AddLanguage.class),
    @JsonSubTypes.Type(ItemEdits.DropVersion.class),
    @JsonSubTypes.Type(ItemEdits.Build.class),
    @JsonSubTypes.Type(ItemEdits.Label.class),
    @JsonSubTypes.Type(ItemEdits.Retouch.class),
    @JsonSubTypes.Type(LayerEdits.LayerUse.class),
    @JsonSubTypes.Type(LayerEdits.LayerAdd.class),
    @JsonSubTypes.Type(LayerEdits.LayerChange.class),
    @JsonSubTypes.Type(LayerEdits.LayerMove.class),
    @JsonSubTypes.Type(LayerEdits.LayerRemove.class),
    @JsonSubTypes.Type(LayerEdits.LayerReset.class)
})
interface Edit {
    Action<?> action(Occasion on);

    /** Where an edit is made. The page is opened only if it is needed, since an undo may be what brings it back. */
    record Occasion(Pando pando, Drafts drafts, String page, Language language, boolean allLanguages) {
        Draft draft() {
            return drafts.open(page, language.code());
        }

        EditedLayout layout() {
            return draft().layout(allLanguages);
        }
    }
}
