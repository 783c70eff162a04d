package org.tracesheet.lti.launch;

import java.util.List;
import org.springframework.stereotype.Component;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.platform.ToolKeyRepository;
import org.tracesheet.lti.score.LineItemService;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.PublicUrl;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds the Deep Linking response that tells an LMS what a new link opens. */
@Component
class DeepLinkResponses {

    private final ToolKeyRepository keys;
    private final PublicUrl publicUrl;

    DeepLinkResponses(ToolKeyRepository keys, PublicUrl publicUrl) {
        this.keys = keys;
        this.publicUrl = publicUrl;
    }

    /** The response, as a JWT. With no items, it cancels the request. */
    String sign(Launch launch, List<ObjectNode> items) {
        ObjectNode claims = LmsJson.object()
                .put("iss", launch.platform().clientId())
                .put("aud", launch.platform().issuer())
                .put("nonce", Tokens.random())
                .put(LtiClaims.CLAIM + "message_type", "LtiDeepLinkingResponse")
                .put(LtiClaims.CLAIM + "version", LtiClaims.VERSION)
                .put(LtiClaims.CLAIM + "deployment_id", launch.deployment());
        claims.putArray(LtiClaims.DEEP_LINKING + "content_items").addAll(items);
        JsonNode data = launch.deepLinking("data");
        if (!data.isMissingNode() && !data.isNull()) {
            claims.set(LtiClaims.DEEP_LINKING + "data", data);
        }
        return keys.sign(claims);
    }

    ObjectNode resourceLink(Launch launch, String title) {
        ObjectNode item = LmsJson.object()
                .put("type", "ltiResourceLink")
                .put("title", title)
                .put("url", publicUrl.of("/lti/launch"));
        List<String> targets = LmsJson.texts(launch.deepLinking("accept_presentation_document_targets"));
        if (targets.contains("window")) {
            item.putObject("window").put("targetName", "_blank");
        }
        return item;
    }

    ObjectNode worksheetLink(Launch launch, LiveWorksheet live) {
        ObjectNode item = resourceLink(launch, live.worksheet().title());
        item.putObject("custom").put("worksheet", live.slug());
        if (live.worksheet().rules().mode().counts()
                && live.worksheet().points().signum() > 0
                && launch.deepLinking("accept_lineitem").asBoolean(true)) {
            item.putObject("lineItem")
                    .put("label", live.worksheet().title())
                    .put("scoreMaximum", live.worksheet().points())
                    .put("resourceId", live.slug())
                    .put("tag", LineItemService.TAG);
        }
        return item;
    }
}
