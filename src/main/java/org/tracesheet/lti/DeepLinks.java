package org.tracesheet.lti;

import java.util.List;
import org.springframework.stereotype.Component;
import org.tracesheet.account.Site;
import org.tracesheet.account.Tokens;
import org.tracesheet.course.LiveWorksheet;
import tools.jackson.databind.node.ObjectNode;

/** Answers an LMS that asks which worksheet a new link should open. */
@Component
class DeepLinks {
    /** Marks the gradebook columns that are ours. */
    static final String TAG = "tracesheet";

    private final ToolKeys keys;
    private final Site site;

    DeepLinks(ToolKeys keys, Site site) {
        this.keys = keys;
        this.site = site;
    }

    /** The signed answer. With no items, it calls the request off. */
    String answer(Launch launch, List<ObjectNode> items) {
        ObjectNode claims = Json.object()
                .put("iss", launch.platform().clientId())
                .put("aud", launch.platform().issuer())
                .put("nonce", Tokens.random())
                .put(Spec.CLAIM + "message_type", "LtiDeepLinkingResponse")
                .put(Spec.CLAIM + "version", Spec.VERSION)
                .put(Spec.CLAIM + "deployment_id", launch.deployment());
        claims.putArray(Spec.LINKING + "content_items").addAll(items);
        if (launch.linking().hasNonNull("data")) {
            claims.set(Spec.LINKING + "data", launch.linking().get("data"));
        }
        return keys.sign(claims);
    }

    ObjectNode link(Launch launch, String title) {
        ObjectNode item = Json.object()
                .put("type", "ltiResourceLink")
                .put("title", title)
                .put("url", site.address("/lti/launch"));
        if (Json.texts(launch.linking().path("accept_presentation_document_targets"))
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
