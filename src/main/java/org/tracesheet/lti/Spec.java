package org.tracesheet.lti;

/** The long names that the LTI specifications give to claims, roles and scopes. */
final class Spec {
    static final String VERSION = "1.3.0";

    static final String CLAIM = "https://purl.imsglobal.org/spec/lti/claim/";
    static final String LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
    static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint";
    static final String MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice";
    static final String TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration";
    static final String ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership";
    static final String CANVAS = "https://canvas.instructure.com/lti/";

    static final String POST_SCORES = "https://purl.imsglobal.org/spec/lti-ags/scope/score";
    static final String READ_COLUMNS = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem.readonly";
    static final String READ_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly";

    private Spec() {}
}
