package org.pandocms.core.workflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.pandocms.core.approval.Approvals;
import org.pandocms.core.approval.Review;
import org.pandocms.core.fields.NameValues;
import org.pandocms.core.identity.User;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.item.Language;
import org.pandocms.core.item.Slot;
import org.pandocms.core.item.StoredItem;
import org.pandocms.core.item.SystemFields;
import org.pandocms.core.journal.Action;
import org.pandocms.core.journal.ChangeSet;
import org.pandocms.core.publishing.PublishItems;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.reading.Item;
import org.pandocms.core.scheduling.Bundles;

/** The change set of one command. Its history, mail, calls and publishes are written with it. */
final class Stepping implements Action<ItemId> {
    private final RunCommand request;
    private final Reviews reviews;
    private final Messages messages;
    private final Bundles bundles;
    private final List<Long> publishes = new ArrayList<>();
    private CustomActions custom = new CustomActions(List.of());

    Stepping(RunCommand request, Reviews reviews, Messages messages, Bundles bundles) {
        this.request = request;
        this.reviews = reviews;
        this.messages = messages;
        this.bundles = bundles;
    }

    CustomActions custom() {
        return custom;
    }

    /** The bundles that its actions have made, once it is committed. */
    List<Long> publishes() {
        return publishes;
    }

    @Override
    public ItemId applyTo(ChangeSet changes) {
        Item item = ContentReader.within(changes, request.language()).require(request.item());
        String comment = Reviews.checkedText(request.comment());
        Optional<User> assignee = reviews.assignee(item, request.assignee());
        Transition transition = Transition.of(item, request.command(), request.leftOut());
        for (Transition.Move move : transition.moves()) {
            if (request.revision() > 0 && move.item().revision() > request.revision()) {
                throw new WorkflowRefusal.ChangedMeanwhile(move.item().path()).exception();
            }
        }
        transition.ownWorkOf(changes.author()).ifPresent(own -> {
            throw new WorkflowRefusal.OwnWork(own.path()).exception();
        });
        Checks.failedBy(transition).stream().findFirst().ifPresent(failed -> {
            throw failed.exception();
        });
        custom = CustomActions.of(transition, changes, comment);
        custom.requireConsent();
        var approvals = new Approvals(changes.before());
        transition.moves().stream()
                .filter(move -> !move.from().equals(move.to()))
                .map(move -> moved(move, approvals, changes.before().step()))
                .toList()
                .forEach(changes::putExcused);
        long commit = changes.before().step() + (changes.changed().isEmpty() ? 0 : 1);
        changes.record(ledger -> {
            reviews.recordStep(ledger, transition, comment, assignee);
            ContentReader all = ContentReader.system(item.reader().definitions());
            for (Workflow.Step step : transition.actions()) {
                Item action = all.require(step.id()).inAnyLanguage();
                switch (step.kind()) {
                    case MAIL -> messages.mail(ledger, action, transition, comment, assignee);
                    case WEBHOOK -> messages.call(ledger, action, transition, comment);
                    case PUBLISH ->
                        publishes.add(bundles.bookWithCommit(
                                ledger,
                                changes.author().name(),
                                publishOf(action, item),
                                transition.command().title() + ": " + item.displayName(),
                                commit));
                    default -> {}
                }
            }
        });
        return item.id();
    }

    private static StoredItem moved(Transition.Move move, Approvals approvals, long latestCommit) {
        StoredItem before = move.item().stored();
        Language language = move.item().language();
        StoredItem item = before.with(
                before.latestSlot(language),
                SystemFields.WORKFLOW_STATE,
                move.to().id().braced());
        if (!approvals.hasWaiting(item)) {
            return item.with(Slot.SHARED, SystemFields.REVIEW, null);
        } else if (move.to().isFinal() && !move.from().isFinal()) {
            return Review.on(before).after(language, latestCommit + 1).writtenOn(item);
        }
        return approvals.hasWaiting(before) ? item : new Review(latestCommit, Map.of()).writtenOn(item);
    }

    /** The parameters are Sitecore's, but for the clones. Parts always go along, since they were approved with the page. */
    private static PublishItems publishOf(Item action, Item item) {
        var parameters = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        parameters.putAll(NameValues.parse(action.text("Parameters").strip()));
        Predicate<String> isOn = name -> "1".equals(parameters.get(name));
        var choices = PublishItems.Choices.NONE.in(isOn.test("alllanguages") ? Set.of() : Set.of(item.language()));
        return new PublishItems(
                List.of(item.id().toString()),
                List.of(),
                isOn.test("deep"),
                true,
                isOn.test("clones") ? choices.withClones() : choices);
    }

    @Override
    public String event() {
        return "workflow:command";
    }
}
