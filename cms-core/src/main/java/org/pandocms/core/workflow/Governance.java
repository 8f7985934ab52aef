package org.pandocms.core.workflow;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pandocms.core.approval.Approvals;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.item.Tree;
import org.pandocms.core.layout.Layout;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Definitions;
import org.pandocms.core.templates.Templates;

/** Finds the workflow that an item is under. For one tree and one thread. */
public final class Governance {
    private final ContentReader all;
    private final Tree tree;
    private final Templates templates;
    private final Approvals approvals;
    private final Map<ItemId, Optional<Workflow>> workflows = new HashMap<>();
    private final Map<ItemId, Optional<ItemId>> nearestGoverned = new HashMap<>();

    public Governance(Definitions definitions) {
        this.all = ContentReader.system(definitions);
        this.tree = definitions.tree();
        this.templates = definitions.templates();
        this.approvals = new Approvals(tree);
    }

    public Approvals approvals() {
        return approvals;
    }

    /** In the order of their names. */
    public List<Workflow> workflows() {
        return tree.instancesOf(WorkflowIds.WORKFLOW).stream()
                .filter(id -> !Templates.isPattern(tree, tree.require(id)))
                .flatMap(id -> workflow(id).stream())
                .sorted(Comparator.comparing(Workflow::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public Optional<Workflow> workflow(ItemId id) {
        return workflows.computeIfAbsent(
                id,
                key -> all.item(key)
                        .filter(item -> item.is(WorkflowIds.WORKFLOW))
                        .map(Workflow::read));
    }

    /** The workflow that a version is in. */
    public Optional<Workflow> ofVersion(FieldValues version) {
        return approvals.stateOf(version).map(StoredItem::parent).flatMap(this::workflow);
    }

    public Optional<Workflow.State> stateOf(FieldValues version) {
        return approvals
                .stateOf(version)
                .flatMap(state -> ofVersion(version).flatMap(workflow -> workflow.state(state.id())));
    }

    /** The workflow in which the item's new versions start: its own, or else that of the page whose content it is. */
    public Optional<Workflow> of(StoredItem item) {
        return own(item)
                .or(() -> isFolder(item) ? Optional.empty() : owner(item).flatMap(this::own))
                .filter(workflow -> !Templates.isPattern(tree, item));
    }

    /** The page with a workflow whose own content the item is. */
    public Optional<StoredItem> owner(StoredItem item) {
        return governedFrom(item.parent())
                .flatMap(tree::item)
                .filter(page -> isPage(page)
                        && tree.ancestry(item).stream()
                                .takeWhile(step -> !step.id().equals(page.id()))
                                .noneMatch(this::isPage));
    }

    /** The same for what lies, or lay, directly below an item. */
    Optional<StoredItem> ownerBelow(StoredItem parent) {
        return isPage(parent) ? own(parent).map(workflow -> parent) : owner(parent);
    }

    boolean isGovernedAtOrAbove(@Nullable ItemId id) {
        return governedFrom(id).isPresent();
    }

    /** Asked first, since telling a page from other items is far dearer, and most items have no workflow above them. */
    private Optional<ItemId> governedFrom(@Nullable ItemId id) {
        var passed = new LinkedHashSet<ItemId>();
        Optional<ItemId> found = null;
        for (ItemId next = id; found == null; ) {
            StoredItem item =
                    next == null || !passed.add(next) ? null : tree.item(next).orElse(null);
            found = item == null ? Optional.empty() : nearestGoverned.get(item.id());
            if (item != null && found == null) {
                found = own(item).isPresent() ? Optional.of(item.id()) : null;
                next = item.parent();
            }
        }
        for (ItemId each : passed) {
            nearestGoverned.put(each, found);
        }
        return found;
    }

    private Optional<Workflow> own(StoredItem item) {
        return Stream.of(SystemFields.WORKFLOW, SystemFields.DEFAULT_WORKFLOW)
                .flatMap(field -> ItemId.parse(templates.sharedValue(item, field)).flatMap(this::workflow).stream())
                .filter(workflow -> workflow.initial() != null)
                .findFirst();
    }

    private boolean isPage(StoredItem item) {
        return all.item(item.id()).filter(Layout::isPageInAnyLanguage).isPresent();
    }

    private boolean isFolder(StoredItem item) {
        return item.isMadeUp()
                || item.isBucketFolder()
                || templates.get(item.template()).is(SystemIds.FOLDER_TEMPLATE);
    }
}
