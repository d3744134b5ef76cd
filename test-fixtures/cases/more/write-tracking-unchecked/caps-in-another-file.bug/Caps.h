#pragma once
struct Caps { bool gpuUpload = false; bool manualTracking = false; };
const Caps& GetCaps();
