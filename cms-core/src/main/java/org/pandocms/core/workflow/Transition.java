package org.pandocms.core.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pandocms.core.approval.Review;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.FieldValues;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.pages.PageContent;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.rights.Right;

/**
 * What one command does to an item and its parts.
 *
 * @param moves the item's own comes first
 * @param staying the parts that wait for approval, and that this command can't move
 * @param others the parts that wait for nothing
 */
public record Transition(
        Workflow workflow, Workflow.Command command, List<Move> moves, List<Item> staying, List<Item> others) {
    /** One version on its way. */
    public record Move(Item item, Workflow workflow, Workflow.State from, Workflow.State to) {}

    public Move main() {
        return moves.get(0);
    }

    /** Refuses unless the item's reader may run the command on it. */
    static Transition of(Item item, String wanted, Set<ItemId> leftOut) {
        ContentReader reader = item.reader();
        var governance = new Governance(reader.definitions());
        FieldValues version = valuesOf(item);
        Workflow workflow = governance.ofVersion(version).orElse(null);
        Workflow.State from = governance.stateOf(version).orElse(null);
        if (workflow == null || from == null) {
            throw new WorkflowRefusal.InNoWorkflow(item.path(), item.language()).exception();
        }
        Workflow.Command command = from.command(wanted)
                .orElseThrow(() -> new WorkflowRefusal.NoSuchCommand(
                                wanted,
                                from.name(),
                                from.commands().stream()
                                        .filter(each -> !each.hidden())
                                        .map(Workflow.Command::name)
                                        .toList())
                        .exception());
        if (!mayRun(item, command)) {
            reader.require(Right.WRITE, item);
            throw new WorkflowRefusal.MayNotRun(reader.user().name(), command.name()).exception();
        }
        Workflow.State to = target(workflow, from, command)
                .orElseThrow(() -> new WorkflowRefusal.LeadsNowhere(command.name()).exception());
        var main = new Move(item, workflow, from, to);
        var moves = new ArrayList<>(List.of(main));
        var staying = new ArrayList<Item>();
        var others = new ArrayList<Item>();
        for (Item part : Parts.of(item)) {
            if (!governance.approvals().waits(valuesOf(part))) {
                others.add(part);
            } else {
                moveOf(part, main, command, governance)
                        .filter(move -> !leftOut.contains(part.id()))
                        .ifPresentOrElse(moves::add, () -> staying.add(part));
            }
        }
        return new Transition(workflow, command, moves, staying, others);
    }

    /** A page's own content follows it from any state. Shared content goes only by a command of that name from where it stands. */
    private static Optional<Move> moveOf(Item part, Move main, Workflow.Command command, Governance governance) {
        Workflow workflow = governance.ofVersion(valuesOf(part)).orElse(null);
        Workflow.State from = governance.stateOf(valuesOf(part)).orElse(null);
        if (workflow == null || from == null || !part.reader().may(Right.WRITE, part)) {
            return Optional.empty();
        } else if (workflow.id().equals(main.workflow().id())
                && (from.id().equals(main.to().id()) || PageContent.isOwn(/* page= */ main.item(), part))) {
            return Optional.of(new Move(part, workflow, from, main.to()));
        }
        return from.command(command.name())
                .filter(own -> mayRun(part, own))
                .flatMap(own -> target(workflow, from, own))
                .map(to -> new Move(part, workflow, from, to));
    }

    private static Optional<Workflow.State> target(Workflow workflow, Workflow.State from, Workflow.Command command) {
        return command.next() == null ? Optional.of(from) : workflow.state(command.next());
    }

    static boolean mayRun(Item item, Workflow.Command command) {
        ContentReader reader = item.reader();
        return !command.hidden()
                && reader.may(Right.WRITE, item)
                && reader.item(command.id())
                        .filter(found -> reader.may(Right.RUN_COMMAND, found))
                        .isPresent();
    }

    static FieldValues valuesOf(Item item) {
        return item.version() == 0
                ? FieldValues.EMPTY
                : item.stored().values(new Slot(item.language(), item.version()));
    }

    /** The actions of the command, and then those of the state that it leads to. */
    public List<Workflow.Step> actions() {
        return Stream.concat(
                        command.actions().stream(),
                        command.next() == null ? Stream.empty() : main().to().actions().stream())
                .toList();
    }

    /** The first item that the user would approve although they wrote some of it, in a workflow that forbids that. */
    public Optional<Item> ownWorkOf(User user) {
        return moves.stream()
                .filter(move -> (workflow.fourEyes() || move.workflow().fourEyes())
                        && move.to().isFinal()
                        && !move.from().isFinal())
                .map(Move::item)
                .filter(item -> Review.on(item.stored()).hasWorkOf(user.name(), item.language())
                        || item.text(SystemFields.UPDATED_BY).equalsIgnoreCase(user.name()))
                .findFirst();
    }
}
