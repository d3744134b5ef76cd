#pragma once
#include "..\RHI\list.h"

struct View { rhi::ListRef list; };
inline void ViewBegin(View* view, const char* name) { view->list->Label(name); }
inline void ViewEnd(View* view) { view->list->Unlabel(); }
#define VIEW_BEGIN(name) ViewBegin(view, name)
#define VIEW_END ViewEnd(view)
