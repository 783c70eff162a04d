package org.tracesheet.lti;

/** The URIs by which the LTI specifications name claims, roles and OAuth scopes. */
public final class LtiClaims {
    public static final String VERSION = "1.3.0";

    public static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    public static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String GRADE_SERVICE = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    static final String MEMBERSHIP_SERVICE = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    public static final String TOOL_CONFIGURATION = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    public static final String CANVAS = "https://canvas.instructure.com/lti/";

    public static final String SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public static final String LINE_ITEM_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";
    public static final String MEMBERSHIP_SCOPE =
            "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private LtiClaims() {}
}
