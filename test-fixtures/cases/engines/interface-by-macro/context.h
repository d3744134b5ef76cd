#pragma once
#include <pix3.h>

#define GFX_BEGIN_INTERFACE(Name, Base) struct Name : public Base
#define METHOD(Name) Name
#define VIRTUAL virtual
#define THIS
#define THIS_
#define PURE = 0
#define DEFAULT_VALUE(value) = value

GFX_BEGIN_INTERFACE(IContext, IObject)
{
    VIRTUAL void METHOD(BeginGroup)(THIS_ const char* name, unsigned colour DEFAULT_VALUE(0)) PURE;
    VIRTUAL void METHOD(EndGroup)(THIS) PURE;
};

struct D3D12Traits { using ContextInterface = IContext; };
template <typename Interface> class Counted : public Interface {};
template <typename Traits> class ContextBase : public Counted<typename Traits::ContextInterface> {};

class D3D12Context final : public ContextBase<D3D12Traits> {
public:
    void BeginGroup(const char* name, unsigned colour) override { PIXBeginEvent(m_list, colour, name); }
    void EndGroup() override { PIXEndEvent(m_list); }
private:
    ID3D12GraphicsCommandList* m_list;
};
