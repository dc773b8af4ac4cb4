import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { readJson } from '../project.js';
import { NOTICES_PATH } from './notices.js';

const APP_ID = 'app.tickworks.Tickworks';
/** The first Electron that has the fuse for the file: protocol. */
const FILE_FUSE_SINCE = 29;

/**
 * What electron-builder is to make.
 * @param {string} [electronDist] A folder that holds the Electron to use, in place of a download.
 * @returns {import('electron-builder').Configuration}
 */
export function builderConfig(electronDist) {
  const wanted = readJson('node_modules/electron/package.json').version;
  const electronVersion = electronDist
    ? readFileSync(join(electronDist, 'version'), 'utf8').trim().replace(/^v/, '')
    : wanted;
  const warning = electronVersion === wanted ? '' : `-electron-${electronVersion}-not-for-release`;
  return {
    appId: APP_ID,
    copyright: 'Copyright © 2026 The Tickworks authors',
    extraMetadata: { author: { name: 'The Tickworks authors' }, desktopName: `${APP_ID}.desktop` },
    artifactName: `tickworks-\${version}-\${os}-\${arch}${warning}.\${ext}`,
    directories: { output: 'release', buildResources: 'packaging/icons' },
    publish: null,
    electronDist,
    electronVersion,
    electronLanguages: ['en-US', 'en'],

    files: ['dist/electron', 'dist/renderer'],
    extraResources: [
      { from: 'LICENSE', to: 'LICENSE.txt' },
      { from: NOTICES_PATH, to: 'THIRD-PARTY-NOTICES.txt' },
    ],
    // All is bundled, and this answer is how electron-builder is told to leave node_modules out.
    beforeBuild: async () => false,
    // Electron's own loader, which would run any script, is left behind when Electron comes from a folder.
    afterPack: async ({ packager, appOutDir }) =>
      rmSync(join(packager.getResourcesDir(appOutDir), 'default_app.asar'), { force: true }),

    electronFuses: {
      runAsNode: false,
      enableNodeOptionsEnvironmentVariable: false,
      enableNodeCliInspectArguments: false,
      onlyLoadAppFromAsar: true,
      enableEmbeddedAsarIntegrityValidation: true,
      ...(Number.parseInt(electronVersion, 10) >= FILE_FUSE_SINCE && { grantFileProtocolExtraPrivileges: false }),
      // Setting a fuse breaks the signature without which Apple silicon runs nothing.
      resetAdHocDarwinSignature: true,
    },

    fileAssociations: {
      ext: 'tickworks',
      name: 'Tickworks scenario',
      description: 'Tickworks scenario',
      mimeType: 'application/x-tickworks',
      role: 'Editor',
    },
    linux: {
      target: ['tar.gz', 'AppImage', 'deb'],
      icon: '.',
      executableName: 'tickworks-desktop',
      syncDesktopName: true,
      category: 'Education',
      maintainer: 'The Tickworks authors',
    },
    win: { target: ['nsis', 'zip'], icon: 'icon.ico' },
    nsis: { oneClick: false, allowToChangeInstallationDirectory: true },
    mac: {
      target: { target: 'dmg', arch: ['arm64', 'x64'] },
      icon: 'icon.icns',
      category: 'public.app-category.education',
      minimumSystemVersion: '13.0',
    },
  };
}
