#include <pix3.h>

class View : public QWidget {
    Q_OBJECT
    DECLARE_MESSAGE_MAP()
public slots:
    void paint() {
        PIXBeginEvent(0, "Paint");
        foreach (auto item, items) { emit painted(item); }
        PIXEndEvent();
    }
signals:
    void painted(int);
private:
    QList<int> items;
};
BEGIN_MESSAGE_MAP(View, CWnd)
    ON_WM_PAINT()
END_MESSAGE_MAP()

void Idle() {
    PIXBeginEvent(0, "Idle");
    PIXEndEvent();
}
