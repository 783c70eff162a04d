package org.tracesheet.lti;

/** The long names that the LTI specifications give to claims, roles and scopes. */
public final class LtiClaims {
    public static final String VERSION = "1.3.0";

    public static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    public static final String LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    static final String MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    public static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    public static final String CANVAS = "https://canvas.instructure.com/lti/";

    public static final String POST_SCORES = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    public static final String READ_COLUMNS = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";
    public static final String READ_MEMBERS =
            "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private LtiClaims() {}
}
