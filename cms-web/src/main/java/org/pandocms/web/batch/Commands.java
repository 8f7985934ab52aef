package org.pandocms.web.batch;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.item.Refusal;
import org.pandocms.web.branches.BranchesResource;
import org.pandocms.web.buckets.BucketsResource;
import org.pandocms.web.clones.ClonesResource;
import org.pandocms.web.http.RequestRefusal;
import org.pandocms.web.items.Command;
import org.pandocms.web.items.ItemsResource;
import org.pandocms.web.layoutediting.LayoutResource;
import org.pandocms.web.modelling.ModellingResource;
import org.pandocms.web.placing.PlacingResource;
import org.pandocms.web.recycling.DeletionResource;
import org.pandocms.web.rest.JsonBodies;
import org.pandocms.web.versions.VersionsResource;

/** The actions that a batch can take, named like their routes. */
final class Commands {
    private static final Map<String, Class<? extends Command>> BY_NAME = new TreeMap<>(Map.ofEntries(
            Map.entry("create", ItemsResource.NewItem.class),
            Map.entry("save", ItemsResource.Patch.class),
            Map.entry("move", PlacingResource.Move.class),
            Map.entry("rename", PlacingResource.Rename.class),
            Map.entry("sort", PlacingResource.Sort.class),
            Map.entry("unparent", PlacingResource.Unparent.class),
            Map.entry("copy", PlacingResource.Copy.class),
            Map.entry("duplicate", PlacingResource.Duplicate.class),
            Map.entry("delete", DeletionResource.Delete.class),
            Map.entry("delete-siblings", DeletionResource.DeleteOthers.class),
            Map.entry("restore", DeletionResource.Restore.class),
            Map.entry("add-version", VersionsResource.Add.class),
            Map.entry("remove-version", VersionsResource.Remove.class),
            Map.entry("change-template", ModellingResource.OtherTemplate.class),
            Map.entry("change-field", ModellingResource.FieldChange.class),
            Map.entry("expand-tokens", ModellingResource.Expand.class),
            Map.entry("branch-link", BranchesResource.BranchLink.class),
            Map.entry("sync", BranchesResource.Sync.class),
            Map.entry("clone", ClonesResource.NewClone.class),
            Map.entry("unclone", ClonesResource.Unclone.class),
            Map.entry("clone-policy", ClonesResource.Policy.class),
            Map.entry("accept", ClonesResource.Accept.class),
            Map.entry("reject", ClonesResource.Reject.class),
            Map.entry("components", LayoutResource.NewComponent.class),
            Map.entry("change-component", LayoutResource.ComponentChange.class),
            Map.entry("move-component", LayoutResource.ComponentMove.class),
            Map.entry("remove-component", LayoutResource.ComponentRemoval.class),
            Map.entry("set-layout", LayoutResource.LayoutChoice.class),
            Map.entry("reset-layout", LayoutResource.LayoutReset.class),
            Map.entry("bucket", BucketsResource.MakeBucket.class),
            Map.entry("unbucket", BucketsResource.EndBucket.class)));

    private Commands() {}

    static Command named(String name, Map<String, @Nullable Object> body) {
        Class<? extends Command> type = BY_NAME.get(name);
        if (type == null) {
            throw new RequestRefusal.Malformed("There is no action " + Refusal.quote(name) + ". These are known: "
                            + String.join(", ", BY_NAME.keySet()) + ".")
                    .exception();
        }
        return JsonBodies.convert(body, type);
    }
}
