TEST(Debug, PushTooDeep) {
    if (!g_hasDebugGroups) return;
    glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, -1, "Deep");
}
TEST(Debug, PopWithEmptyStack) {
    glPopDebugGroup();
}
