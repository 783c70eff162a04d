package org.tracesheet.lti.launch;

import java.util.List;
import org.springframework.stereotype.Component;
import org.tracesheet.course.publishing.LiveWorksheet;
import org.tracesheet.lti.Launch;
import org.tracesheet.lti.LmsJson;
import org.tracesheet.lti.LtiClaims;
import org.tracesheet.lti.platform.ToolKeyRepository;
import org.tracesheet.security.Tokens;
import org.tracesheet.web.PublicUrl;
import tools.jackson.databind.node.ObjectNode;

/** Answers an LMS that asks which worksheet a new link should open. */
@Component
public class DeepLinkResponses {
    /** Marks the gradebook columns that are ours. */
    public static final String TAG = "tracesheet";

    private final ToolKeyRepository keys;
    private final PublicUrl publicUrl;

    DeepLinkResponses(ToolKeyRepository keys, PublicUrl publicUrl) {
        this.keys = keys;
        this.publicUrl = publicUrl;
    }

    /** The signed answer. With no items, it calls the request off. */
    String answer(Launch launch, List<ObjectNode> items) {
        ObjectNode claims = LmsJson.object()
                .put("iss", launch.platform().clientId())
                .put("aud", launch.platform().issuer())
                .put("nonce", Tokens.random())
                .put(LtiClaims.CLAIM + "message_type", "LtiDeepLinkingResponse")
                .put(LtiClaims.CLAIM + "version", LtiClaims.VERSION)
                .put(LtiClaims.CLAIM + "deployment_id", launch.deployment());
        claims.putArray(LtiClaims.LINKING + "content_items").addAll(items);
        if (launch.linking().hasNonNull("data")) {
            claims.set(LtiClaims.LINKING + "data", launch.linking().get("data"));
        }
        return keys.sign(claims);
    }

    ObjectNode link(Launch launch, String title) {
        ObjectNode item = LmsJson.object()
                .put("type", "ltiResourceLink")
                .put("title", title)
                .put("url", publicUrl.of("/lti/launch"));
        if (LmsJson.texts(launch.linking().path("accept_presentation_document_targets"))
                .contains("window")) {
            item.putObject("window").put("targetName", "_blank");
        }
        return item;
    }

    ObjectNode link(Launch launch, LiveWorksheet live) {
        ObjectNode item = link(launch, live.sheet().title());
        item.putObject("custom").put("worksheet", live.slug());
        if (live.sheet().rules().mode().counts()
                && live.sheet().points().signum() > 0
                && launch.linking().path("accept_lineitem").asBoolean(true)) {
            item.putObject("lineItem")
                    .put("label", live.sheet().title())
                    .put("scoreMaximum", live.sheet().points())
                    .put("resourceId", live.slug())
                    .put("tag", TAG);
        }
        return item;
    }
}
