package org.pandocms.core.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.Refusals.refusalOf;
import static org.pandocms.core.testing.World.DA;
import static org.pandocms.core.testing.World.EN;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.pandocms.core.accounts.Subject;
import org.pandocms.core.item.ItemId;
import org.pandocms.core.reading.ContentReader;
import org.pandocms.core.rights.Access;
import org.pandocms.core.rights.Right;
import org.pandocms.core.rights.Rule;
import org.pandocms.core.rights.SecurityRules;
import org.pandocms.core.testing.World;

class ExplainerTest {
    private static final List<String> PATHS = List.of("/content/A", "/content/A/B", "/content/A/B/C");
    private static final Subject ANN =
            new Subject("sitecore\\ann", false, World.author("sitecore\\Author", "sitecore\\Intern"));

    @RegisterExtension
    final World world = new World();

    @Test
    void anAnswerNamesTheRuleThatDecides() {
        PATHS.forEach(world::page);
        world.set(world.id("/content/A"), "__Security", "ar|sitecore\\Author|pd|+item:write|+item:delete|");
        world.set(
                world.id("/content/A/B"),
                "__Security",
                "ar|sitecore\\Author|pd|+item:delete|ar|sitecore\\Intern|pd|-item:delete|");

        assertThat(explain(Right.WRITE).reason())
                .isEqualTo("It is allowed by the role sitecore\\Author on /content/A.");
        assertThat(explain(Right.DELETE).reason())
                .isEqualTo("It is denied by the role sitecore\\Intern on /content/A/B.");
        assertThat(explain(Right.RENAME).reason()).isEqualTo("No rule allows it, here or above.");

        world.set(world.id("/system/Languages/da"), "__Security", "au|sitecore\\ann|pe|-language:write|");
        assertThat(explain(Right.WRITE).reason())
                .contains("right to write Danish", "denied by the user sitecore\\ann on /system/Languages/da");
    }

    @Test
    void forRandomRulesTheExplanationAgreesWithWhatIsEnforced() {
        PATHS.forEach(world::page);
        var random = new Random(7);
        var answers = new HashSet<Boolean>();
        for (int round = 0; round < 120; round++) {
            String changed = PATHS.get(random.nextInt(PATHS.size()));
            world.set(
                    world.id(changed),
                    "__Security",
                    new SecurityRules(Stream.generate(() -> rule(random))
                                    .limit(random.nextInt(6))
                                    .toList())
                            .written());
            Access access = world.pando.readers().access(ANN.user());
            for (Right right : List.of(Right.READ, Right.WRITE, Right.DELETE, Right.ADMINISTER)) {
                Explanation explanation = explain(right);
                assertThat(explanation.allowed())
                        .as("%s", explanation)
                        .isEqualTo(access.allowsInAll(
                                right,
                                world.id("/content/A/B/C"),
                                right == Right.DELETE ? List.of(DA, EN) : List.of(DA)));
                answers.add(explanation.allowed());
            }
        }
        assertThat(answers).hasSize(2);
    }

    @Test
    void rulesAreSeenAndSetOnlyWithTheRightToAdminister() {
        ItemId page = world.page("/content/A", "__Security", "ar|Everyone|pe|+item:write|+insert:show|");
        var deny = new SetRules(
                "/content/A", List.of(new Rule(true, "sitecore\\Intern", true, Rule.Effect.DENY, "item:write")));
        ContentReader anns = world.pando.readers().draft(ANN.user(), EN);

        assertThat(List.of(
                        world.refusal(ANN.user(), deny),
                        refusalOf(() -> new Explainer(anns, ANN).explain(anns.require(page), Right.READ, null))))
                .allSatisfy(refusal -> assertThat(refusal.message()).contains("item:admin"));
        assertThat(world.refusal(new SetRules(
                        "/content/A",
                        List.of(new Rule(
                                true, "sitecore\\a|pe|+*|ar|sitecore\\b", false, Rule.Effect.DENY, "item:read")))))
                .isInstanceOf(AccessRefusal.class);
        world.commit(deny);
        assertThat(world.value("/content/A", "__Security"))
                .isEqualTo("own: ar|Everyone|pe|+item:write|+insert:show|ar|sitecore\\Intern|pd|-item:write|");
    }

    private static Rule rule(Random random) {
        String account = List.of("sitecore\\ann", "sitecore\\Author", "sitecore\\Intern", "Everyone", "sitecore\\Other")
                .get(random.nextInt(5));
        String right = List.of(
                        "*",
                        "item:*",
                        "item:read",
                        "item:write",
                        "item:write:da",
                        "item:write:en",
                        "item:delete",
                        "item:delete:da")
                .get(random.nextInt(8));
        return new Rule(
                !account.endsWith("ann"),
                account,
                random.nextBoolean(),
                List.of(Rule.Effect.values()).get(random.nextInt(4)),
                right);
    }

    private Explanation explain(Right right) {
        return new Explainer(world.draft(), ANN).explain(world.item("/content/A/B/C"), right, DA);
    }

    @Test
    void aDeletionIsExplainedByAnotherLanguageOnlyIfThatIsWhatStopsIt() {
        PATHS.forEach(world::page);
        ItemId item = world.id("/content/A/B/C");
        world.set(item, DA, "Title", "Dansk");

        world.set(item, "__Security", "au|sitecore\\ann|pe|+item:delete|");
        assertThat(explain(Right.DELETE).allowed()).isTrue();

        world.set(item, "__Security", "au|sitecore\\ann|pe|+item:delete:da|");
        assertThat(explain(Right.DELETE).reason()).contains("also has a version in English");

        world.set(item, "__Security", "");
        assertThat(explain(Right.DELETE).checks())
                .noneMatch(check -> check.toString().contains("also has a version"));
    }
}
