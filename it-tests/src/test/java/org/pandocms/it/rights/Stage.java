package org.pandocms.it.rights;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pandocms.it.harness.Api;
import org.pandocms.it.harness.Forms;
import org.pandocms.it.harness.Library;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.databind.json.JsonMapper;

/** Makes what a line of the table names with a dollar sign, when it is first named. All of it has the secret in its name or text. */
final class Stage implements AutoCloseable {
    static final String SECRET = "Classified";

    /** The value of a field that the team may not read. */
    static final String HIDDEN = "Salaries";

    static final JsonMapper LOOSE = JsonMapper.builder()
            .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_PROPERTY_NAMES)
            .build();
    private static final Pattern NAME = Pattern.compile("\\$([a-zA-Z]+)");

    /** What all lines share. The vault is the page below which each has its own. */
    record Setting(Api visitor, Api admin, Club club, String vault, String teamUser, Api team) {}

    private final Setting setting;
    private final Api admin;
    private final Map<String, String> made = new HashMap<>();

    Stage(Setting setting) {
        this.setting = setting;
        this.admin = setting.admin();
    }

    String fill(String text) {
        return NAME.matcher(text).replaceAll(found -> Matcher.quoteReplacement(value(found.group(1))));
    }

    Body body(String text) {
        return switch (text) {
            case "" -> Body.of("text/plain", "");
            case "$picture" -> Body.picture();
            case "$upload" -> Body.upload(setting.club().pictures, Club.unique());
            case "$zipped" -> Body.zipped(setting.club().pictures, Club.unique());
            case "$replacement" -> Body.form("", "other.png", Body.picture().bytes());
            case "$archive" -> Body.archive();
            case "$redirectRows" -> Body.of("text/csv", "/old,/new");
            case "$itemRows" -> Body.of("text/csv", "Name\n" + Club.unique());
            case "$userRows" -> Body.of("text/csv", "User\n" + Club.unique());
            default -> Body.of("application/json", LOOSE.readTree(fill(text)).toString());
        };
    }

    /** All that an administrator sees of its pages, to tell whether a call has changed anything. */
    List<String> state() {
        return Stream.of("page", "article", "open")
                .filter(made::containsKey)
                .flatMap(page -> Stream.of("/history", "/children", "/status", "/lock", "/workflow")
                        .map(part ->
                                admin.get("/items/" + made.get(page) + part).text()))
                .toList();
    }

    private String value(String name) {
        if (!made.containsKey(name)) {
            made.put(name, fill(make(name)));
        }
        return made.get(name);
    }

    private String make(String name) {
        Club club = setting.club();
        return switch (name) {
            case "host" -> club.host;
            case "site" -> club.name;
            case "siteId" -> admin.item(club.site).path("id").asString();
            case "pictures" -> club.pictures;
            case "teamUser" -> setting.teamUser();
            case "password" -> Club.PASSWORD;
            case "name" -> Club.unique();
            case "flowName" -> "Z" + Club.unique();
            case "uid" -> UUID.randomUUID().toString();
            case "later" ->
                Instant.now()
                        .plus(Duration.ofDays(300))
                        .truncatedTo(ChronoUnit.SECONDS)
                        .toString();
            case "command" -> "signature";
            case "template" -> idAt(Club.PAGE);
            case "teaser" -> idAt("/layout/Renderings/Starter/Teaser");
            case "submit" -> idAt("/system/Workflows/Sample Workflow/Draft/Submit");
            case "branch" -> idAt("/templates/Branches/Aspen/Landing page");
            case "sheet" ->
                setting.visitor()
                        .page("/")
                        .html()
                        .select("link[href$=tokens.css]")
                        .attr("href")
                        .replace("/-/themes/", "");
            case "on" -> "page:'$page', language:'en'";
            case "edit" -> "$on, allLanguages:true, digest:'', edit";
            case "inMain" -> "{area:'/0/main', before:''}";
            case "inReview" -> "{page:'$article', language:'en'}";
            case "anywhere" -> "holder:'$page', type:'', source:'', under:'', search:'', offset:0";
            case "wish" -> "from:{$on, edited:[]}, languages:[], clones:false, leftOut:[], at:''";
            case "under" -> "{where:'UNDER', reference:'$sibling'}";
            case "layer" -> "where:{layer:'SHARED', device:'Default'}";
            case "table" ->
                Base64.getEncoder().encodeToString(fill("Id,Title\n$page,Mine").getBytes(UTF_8));
            case "xliff" ->
                Base64.getEncoder()
                        .encodeToString(
                                fill("<xliff><file source-language='en' target-language='da'><trans-unit id='$title'><target>Min</target></trans-unit></file></xliff>")
                                        .getBytes(UTF_8));
            case "wizard" -> "name:'$name', folder:'Doors', fields:[], parameters:[], entries:'', like:'', theme:''";
            case "profile" -> "{fullName:'', email:'', language:'', timeZone:''}";
            case "grid" -> "account:'$teamUser', language:'', open:[], reveal:'', onlyRuled:false";
            default -> makeItem(name, club);
        };
    }

    private String makeItem(String name, Club club) {
        return switch (name) {
            case "page" ->
                club.create(
                        setting.vault(),
                        SECRET + " " + Club.unique(),
                        Club.PAGE,
                        "Title",
                        SECRET,
                        "Search Description",
                        HIDDEN);
            case "open" -> club.create(club.home, Club.unique(), Club.PAGE);
            case "home" -> club.home;
            case "linking" -> club.create(club.home, Club.unique(), Club.PAGE, "Body", link("page"));
            case "linked" -> {
                club.create(value("page"), SECRET + " link", Club.PAGE, "Body", link("open"));
                yield "$open";
            }
            case "path" ->
                URLEncoder.encode(
                        admin.get(fill("/items/$page")).ok().json().path("path").asString(), UTF_8);
            case "title" -> "$page/" + idAt(Club.PAGE + "/Content/Title");
            case "child", "sibling" -> club.create(value("page"), SECRET + " " + name, Club.PAGE);
            case "article" ->
                club.create(value("page"), SECRET + " article", "/templates/Aspen/Article", "Title", SECRET);
            case "words" -> club.create(value("page"), SECRET + " words", "/templates/Starter/Teaser", "Text", SECRET);
            case "branched" -> club.create(value("page"), SECRET + " offer", value("branch"));
            case "clone" -> post("/items/$child/clone", "{parent:'$sibling', policy:'ask'}", "id");
            case "component" ->
                post(
                        "/items/$page/components",
                        "{rendering:'$teaser', placeholder:'main', datasource:'$words'}",
                        "uid");
            case "deleted" -> {
                admin.send("DELETE", fill("/-/api/v1/items/$child"), new byte[0])
                        .ok();
                yield "$child";
            }
            case "change" ->
                setting.team()
                        .patch(fill("/items/$page"), Map.of("fields", Map.of("Summary", SECRET)))
                        .ok()
                        .header("Pando-Change-Set");
            case "changedLive" -> {
                List.of("release", "change").forEach(this::value);
                yield "$page";
            }
            case "deletedLive" -> {
                post("/releases", "{items:['$page', '$child']}", "release");
                yield value("deleted");
            }
            case "file" -> {
                String id = Library.upload(
                                admin,
                                club.pictures,
                                SECRET + " " + Club.unique() + ".png",
                                Body.picture().bytes())
                        .path("id")
                        .asString();
                admin.post(
                                "/items/" + id + "/rights",
                                Map.of(
                                        "rules",
                                        List.of(
                                                Club.rule("Everyone", "item:read", "stop"),
                                                Club.rule(club.name, "item:read", "allow"))))
                        .ok();
                yield id;
            }
            case "second" -> post("/items/$page/components", "{rendering:'$teaser', placeholder:'main'}", "uid");
            case "noticed" -> {
                value("clone");
                post("/items/$child/rename", "{name:'" + SECRET + " other'}", "id");
                yield "$clone";
            }
            case "type" -> club.create("/templates", Club.unique(), "/templates/System/Templates/Template");
            case "redirects" -> club.create(club.site, Club.unique(), "/templates/System/Routing/Redirect Map");
            case "task" ->
                club.create(
                        "/system/Tasks/Schedules",
                        Club.unique(),
                        "/templates/System/Tasks/Schedule",
                        "Command",
                        "{7A4D0000-0000-4000-8000-000000000621}",
                        "Schedule",
                        "30 2 1 1 *",
                        "Parameters",
                        "hours=72");
            case "webhook" ->
                club.create(
                        "/system/Webhooks",
                        Club.unique(),
                        "/templates/System/Webhooks/Webhook",
                        "URL",
                        "https://hooks.invalid/in");
            case "workflow" ->
                club.create("/system/Workflows", "Z" + Club.unique(), "/templates/System/Workflow/Workflow");
            case "field" -> {
                String template = club.create("/templates", Club.unique(), "/templates/System/Templates/Template");
                yield club.create(
                        club.create(template, "Data", "/templates/System/Templates/Template section"),
                        "Text",
                        "/templates/System/Templates/Template field");
            }
            default -> makeOther(name);
        };
    }

    private String makeOther(String name) {
        return switch (name) {
            case "release" -> post("/releases", "{items:['$page'], note:'" + SECRET + "'}", "release");
            case "comment" -> post("/items/$page/comments", "{text:'" + SECRET + "'}", "id");
            case "reviewLink" -> post("/items/$open/review-links", "{days:1}", "id");
            case "bundle" ->
                setting.team()
                        .post("/bundles", json("{name:'" + SECRET + "', release:{items:['$page', '$child']}}"))
                        .ok()
                        .json()
                        .path("id")
                        .asString();
            case "scheduled" -> {
                setting.team()
                        .post(fill("/bundles/$bundle/schedule"), json("{at:'$later'}"))
                        .ok();
                yield "$bundle";
            }
            case "job" ->
                setting.team()
                        .post("/releases?wait=false&dryRun=true", json("{items:['$page']}"))
                        .ok()
                        .json()
                        .path("id")
                        .asString();
            case "user" ->
                post("/users", "{name:'" + Club.unique() + "'}", "name").replace("sitecore\\", "");
            case "role" ->
                post("/roles", "{name:'" + Club.unique() + "'}", "name").replace("sitecore\\", "");
            case "token" ->
                setting.visitor()
                        .post("/tokens", json("{user:'$teamUser', password:'$password'}"))
                        .ok()
                        .json()
                        .path("id")
                        .asString();
            case "session" -> {
                Forms.inEditor(setting.visitor(), setting.teamUser(), Club.PASSWORD);
                yield admin.get(fill("/users/$teamUser/sessions"))
                        .ok()
                        .json()
                        .at("/items/0/id")
                        .asString();
            }
            default -> throw new IllegalArgumentException("The table names $" + name + ", which nothing makes");
        };
    }

    private String link(String target) {
        return "<a href=\"~/link.aspx?_id=" + value(target).replace("-", "") + "\">See</a>";
    }

    private String post(String path, String body, String property) {
        return admin.post(fill(path), json(body)).ok().json().required(property).asString();
    }

    private String json(String loose) {
        return LOOSE.readTree(fill(loose)).toString();
    }

    private String idAt(String path) {
        return admin.item(path).path("id").asString();
    }

    /** Takes away what other journeys would meet in their lists. */
    @Override
    public void close() {
        Stream.of("task", "webhook", "workflow", "article")
                .filter(made::containsKey)
                .forEach(name -> admin.send("DELETE", "/-/api/v1/items/" + made.get(name), new byte[0]));
        Stream.ofNullable(made.get("bundle"))
                .forEach(id -> admin.send("DELETE", "/-/api/v1/bundles/" + id, new byte[0]));
    }
}
