package org.pandocms.core.blueprints;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pandocms.core.testing.World.fields;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.NullSource;
import org.pandocms.core.inheritance.ClonePolicy;
import org.pandocms.core.item.SystemIds;
import org.pandocms.core.routing.Visitor;
import org.pandocms.core.testing.World;

class CreateSiteTest {
    @RegisterExtension
    final World world = new World();

    @BeforeEach
    void plant() {
        world.folder("/content/Global");
        world.pages("/content/Global/Home", "/content/Global/Home/About");
        world.folder("/content/Global/Shared");
        Visitor.site(world, "Global", "/content/Global/Home", "Host", "example.org");
        world.create(
                "/system/Sites/Global/Us",
                SystemIds.ALIAS_TEMPLATE.toString(),
                "Link",
                "<link linktype='internal' id='" + world.id("/content/Global/Home/About") + "'/>");
    }

    @ParameterizedTest
    @NullSource
    @EnumSource(names = "FOLLOW")
    void oneStepMakesASiteThatPointsAtItsOwnContent(ClonePolicy policy) {
        long before = world.commits();

        world.commit(new CreateSite("/system/Sites/Global", "Norway", policy, fields("Host", "example.no")));
        assertThat(world.commits()).isEqualTo(before + 1);
        world.page("/content/Global/Home/Later");

        assertThat(world.outline("/content/Norway"))
                .isEqualTo(policy == null ? "Norway(Home(About) Shared)" : "Norway(Home(About Later) Shared)");
        assertThat(new Visitor(world).afterPublishing().get("http://example.no/us"))
                .isEqualTo("200 About http://example.no/about");
    }

    @Test
    void aSiteNeedsAnAddressOfItsOwn() {
        assertThat(world.refusal(new CreateSite("/system/Sites/Global", "Twin", null, Map.of())))
                .isInstanceOf(BlueprintRefusal.AddressTaken.class);
        assertThat(world.refusal(new CreateSite("/system/Sites/Global", "Twin", null, fields("Host", "http://x/"))))
                .isInstanceOf(BlueprintRefusal.NoHost.class);
        assertThat(world.refusal(new CreateSite("/content/Global", "Twin", null, Map.of())))
                .isInstanceOf(BlueprintRefusal.NotASite.class);
    }
}
