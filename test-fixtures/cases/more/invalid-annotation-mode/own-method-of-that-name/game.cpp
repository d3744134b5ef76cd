struct Settings { void SetUserDefinedAnnotationMode(int mode) { m_mode = mode; } int m_mode; };
void Init(Settings* settings) { settings->SetUserDefinedAnnotationMode(2); }
