import { expect, test } from 'vitest';
import { possibleListing } from '../../server/sources/builds/msbuild/project';

test.each(['sky.cpp', 'sky.test.cpp', 'sky.impl.h', 'sky-box.c++', 'night sky.cpp', '空.cpp'])(
  'a project that lists %s is seen to',
  (name) => {
    const mayList = possibleListing(`<ClCompile Include="Source\\${name.toUpperCase()}" />`);
    expect(mayList(name)).toBe(true);
    expect(mayList('ground.cpp')).toBe(false);
  },
);
