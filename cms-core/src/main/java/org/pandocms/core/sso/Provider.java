package org.pandocms.core.sso;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSource;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.ErrorObject;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.AuthenticationResponse;
import com.nimbusds.openid.connect.sdk.AuthenticationResponseParser;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoSuccessResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pandocms.core.item.Sha256;

/** Talks to one provider by the authorization code flow with PKCE. All that an attempt must remember follows from its one secret. */
final class Provider {
    private static final int TIMEOUT_MILLIS = 10_000;
    private static final int MAX_KEY_BYTES = 1 << 20;

    private final SsoSettings settings;
    private final ClientID client;
    private final OIDCProviderMetadata metadata;
    private final IDTokenValidator validator;

    /** Reads the provider's description. Its keys are fetched when they are needed, and again when it brings a new one. */
    Provider(SsoSettings settings) throws IOException, GeneralException {
        this.settings = settings;
        this.client = new ClientID(settings.clientId());
        this.metadata = OIDCProviderMetadata.resolve(new Issuer(settings.issuer()), TIMEOUT_MILLIS, TIMEOUT_MILLIS);
        boolean whole = Stream.of(
                        metadata.getAuthorizationEndpointURI(), metadata.getTokenEndpointURI(), metadata.getJWKSetURI())
                .allMatch(address -> SsoSettings.isProtected(String.valueOf(address)));
        if (!whole
                || (metadata.getUserInfoEndpointURI() != null
                        && !SsoSettings.isProtected(
                                metadata.getUserInfoEndpointURI().toString()))) {
            throw new GeneralException("Its description lacks an endpoint, or has one without https");
        }
        JWKSource<SecurityContext> keys = JWKSourceBuilder.create(
                        metadata.getJWKSetURI().toURL(),
                        new DefaultResourceRetriever(TIMEOUT_MILLIS, TIMEOUT_MILLIS, MAX_KEY_BYTES))
                .refreshAheadCache(false)
                .build();
        // Only signatures by the provider's own keys: never none, and never one made with the client's secret.
        this.validator = new IDTokenValidator(
                metadata.getIssuer(),
                client,
                new JWSVerificationKeySelector<>(JWSAlgorithm.Family.SIGNATURE, keys),
                null);
    }

    URI start(String secret, URI back) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, Scope.parse(settings.scopes()), client, back)
                .endpointURI(metadata.getAuthorizationEndpointURI())
                .state(state(secret))
                .nonce(nonce(secret))
                .codeChallenge(verifier(secret), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** The claims of the ID token, and those that the provider gives only when it is asked. */
    Map<String, Object> finish(String secret, URI back, Map<String, List<String>> parameters)
            throws IOException, GeneralException, BadJOSEException, JOSEException {
        AuthenticationResponse answer = AuthenticationResponseParser.parse(back, parameters);
        if (!state(secret).equals(answer.getState())
                || (answer.getIssuer() != null && !answer.getIssuer().equals(metadata.getIssuer()))) {
            throw new SsoRefusal("That sign-in was not started in this browser, or took too long. Try again.")
                    .exception();
        } else if (!answer.indicatesSuccess()) {
            throw new GeneralException(
                    "It refused: " + wordsOf(answer.toErrorResponse().getErrorObject()));
        } else if (answer.toSuccessResponse().getAuthorizationCode() == null) {
            throw new SsoRefusal("The identity provider did not sign you in.").exception();
        }
        OIDCTokens tokens = exchange(
                new AuthorizationCodeGrant(answer.toSuccessResponse().getAuthorizationCode(), back, verifier(secret)));
        IDTokenClaimsSet proved = validator.validate(tokens.getIDToken(), nonce(secret));
        var claims = new HashMap<>(userInfo(tokens, proved));
        claims.putAll(proved.toJSONObject());
        RoleMapping mapping = settings.mapping();
        if (mapping.lacksItsClaimIn(claims)
                && claims.get("_claim_names") instanceof Map<?, ?> apart
                && apart.containsKey(mapping.claim())) {
            throw new GeneralException(
                    "It left out the claim " + mapping.claim() + ", as Entra ID does above 200 groups");
        }
        return claims;
    }

    /** Some providers refuse their own token here. Going on without the roles would take them from the user, so that is a failure. */
    private Map<String, Object> userInfo(OIDCTokens tokens, IDTokenClaimsSet proved)
            throws IOException, GeneralException {
        if (metadata.getUserInfoEndpointURI() == null) {
            return Map.of();
        }
        HTTPResponse response =
                send(new UserInfoRequest(metadata.getUserInfoEndpointURI(), tokens.getAccessToken()).toHTTPRequest());
        UserInfo user = response.indicatesSuccess()
                ? UserInfoSuccessResponse.parse(response).getUserInfo()
                : null;
        if (user != null && user.getSubject().equals(proved.getSubject())) {
            return user.toJSONObject();
        }
        boolean needed = settings.mapping().lacksItsClaimIn(proved.toJSONObject());
        if (!response.indicatesSuccess() && (needed || response.getStatusCode() != HTTPResponse.SC_UNAUTHORIZED)) {
            throw new GeneralException("Its UserInfo endpoint answered " + response.getStatusCode());
        } else if (needed) {
            throw new GeneralException("Its UserInfo is signed, or is about someone else");
        }
        return Map.of();
    }

    private static String wordsOf(ErrorObject error) {
        return error.getCode() + (error.getDescription() == null ? "" : ", " + error.getDescription());
    }

    private OIDCTokens exchange(AuthorizationCodeGrant grant) throws IOException, GeneralException {
        TokenRequest.Builder request = settings.secret().isEmpty()
                ? new TokenRequest.Builder(metadata.getTokenEndpointURI(), client, grant)
                : new TokenRequest.Builder(
                        metadata.getTokenEndpointURI(),
                        new ClientSecretBasic(client, new Secret(settings.secret())),
                        grant);
        TokenResponse response =
                OIDCTokenResponseParser.parse(send(request.build().toHTTPRequest()));
        if (!(response instanceof OIDCTokenResponse given)
                || given.getOIDCTokens().getIDToken() == null) {
            throw new GeneralException("Its token endpoint gave no ID token"
                    + (response.indicatesSuccess()
                            ? ""
                            : ": " + wordsOf(response.toErrorResponse().getErrorObject())));
        }
        return given.getOIDCTokens();
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MILLIS);
        request.setReadTimeout(TIMEOUT_MILLIS);
        request.setFollowRedirects(false);
        return request.send();
    }

    private static State state(String secret) {
        return new State(Sha256.hex("state " + secret));
    }

    private static Nonce nonce(String secret) {
        return new Nonce(Sha256.hex("nonce " + secret));
    }

    private static CodeVerifier verifier(String secret) {
        return new CodeVerifier(Sha256.hex("verifier " + secret));
    }
}
