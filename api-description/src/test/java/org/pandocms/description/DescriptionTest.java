package org.pandocms.description;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.swagger.v3.core.util.Json;
import org.junit.jupiter.api.Test;

class DescriptionTest {
    private static final JsonNode API =
            Json.mapper().valueToTree(Description.of("org.pandocms.description", ShelvesResource.Failure.class));
    private static final JsonNode SCHEMAS = API.at("/components/schemas");
    private static final JsonNode SHELVES = API.at("/paths/~1shelves");

    @Test
    void recordsOfOneNameAndPagesOfEachTypeAreKeptApart() {
        assertThat(SCHEMAS.fieldNames())
                .toIterable()
                .containsExactly(
                        "Book", "BookPage", "BookRow", "Failure", "NewShelf", "Shelf", "ShelfPage", "ShelfRow");
        assertThat(SCHEMAS.at("/BookPage/properties/items/items/$ref").asText()).endsWith("/Book");
        assertThat(SCHEMAS.at("/Book/properties/row").findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/BookRow");
        assertThat(SCHEMAS.at("/BookRow/properties").fieldNames()).toIterable().containsExactly("text");
    }

    @Test
    void aPropertysDescriptionStaysWithTheProperty() {
        assertThat(SCHEMAS.at("/Shelf/properties").findValuesAsText("description"))
                .containsExactly("The highest row", "The rows between", "What is written on it");
        assertThat(SCHEMAS.at("/ShelfRow").has("description")).isFalse();
    }

    @Test
    void whatMayBeNullSaysSoUnlessItIsRequired() {
        assertThat(SCHEMAS.at("/Shelf/properties/label/nullable").asBoolean()).isTrue();
        assertThat(SCHEMAS.at("/Shelf/properties/bottom/nullable").asBoolean()).isTrue();
        assertThat(SCHEMAS.at("/NewShelf/required")).hasToString("[\"name\"]");
        assertThat(SCHEMAS.at("/NewShelf/properties/name").has("nullable")).isFalse();
        assertThat(SCHEMAS.at("/NewShelf/properties/labels/additionalProperties/nullable")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void aBeansFieldsAreParametersOfTheirDefaultsType() {
        JsonNode parameters = SHELVES.at("/get/parameters");

        assertThat(parameters.findValuesAsText("name")).containsExactly("limit", "all");
        assertThat(parameters.findValuesAsText("type")).containsExactly("integer", "boolean");
        assertThat(parameters.findValuesAsText("description")).containsExactly("How many");
    }

    @Test
    void eachOperationHasItsOwnIdItsStatusAndTheProblem() {
        assertThat(API.findValuesAsText("operationId"))
                .containsExactlyInAnyOrder(
                        "shelvesList", "shelvesList2", "shelvesCreate", "shelvesUpload", "shelvesRemove");
        assertThat(SHELVES.at("/get/responses").fieldNames()).toIterable().containsExactly("200", "default");
        assertThat(SHELVES.at("/post/responses").fieldNames()).toIterable().containsExactly("201", "default");
        assertThat(SHELVES.at("/post/responses/201/description").asText()).isEqualTo("Created");
        assertThat(API.at("/paths/~1shelves~1{id}/delete/responses").fieldNames())
                .toIterable()
                .containsExactly("204", "default");
        assertThat(API.at("/components/responses/Problem").findValuesAsText("$ref"))
                .containsExactly("#/components/schemas/Failure");
    }

    @Test
    void onlyAnOpenRouteSetsTheTokenAside() {
        assertThat(SHELVES.at("/get/security")).hasToString("[]");
        assertThat(SHELVES.at("/post").has("security")).isFalse();
    }

    @Test
    void anUploadIsBinary() {
        assertThat(API.at("/paths/~1shelves~1{id}~1picture/put/requestBody").findValuesAsText("format"))
                .containsExactly("binary");
    }
}
