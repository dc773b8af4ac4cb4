import { Presentation } from 'lucide-react';
import { IS_HANDOUT } from '../../host/is-handout.ts';
import type { Feature } from '../feature.ts';
import { startAudience } from './audience/audience-window.tsx';
import { ShowScreen } from './audience/presenter-view.tsx';
import { EmptyHint } from './gallery/empty-hint.tsx';
import { Gallery } from './gallery/gallery.tsx';
import { examplesCommand } from './gallery/gallery-store.ts';
import { LeftColumn } from './lesson/left-column.tsx';
import { followLessons } from './lesson/lesson-actor.ts';
import { LESSON_COMMANDS, lessonFormCommand } from './lesson/lesson-commands.ts';
import { LockMark } from './lesson/lock-mark.tsx';
import { markInWorker } from './lesson/mark-in-worker.ts';
import { PRESENT_COMMANDS } from './steps/present-commands.ts';
import { StepsPanel } from './steps/steps-panel.tsx';
import { Tutorial } from './tutorial/tutorial.tsx';
import { tutorialCommand } from './tutorial/tutorial-command.ts';

const forStudents: Feature = {
  commands: PRESENT_COMMANDS,
  startUp: [() => followLessons(markInWorker)],
  screens: [ShowScreen],
  leftColumns: [LeftColumn],
  cardTools: [LockMark],
};

/** Examples, the tutorial, lessons and presentations. A handout has only what a student needs. */
export const teaching: Feature = IS_HANDOUT
  ? forStudents
  : {
      ...forStudents,
      commands: [examplesCommand, ...LESSON_COMMANDS, ...PRESENT_COMMANDS, tutorialCommand],
      audienceStartUp: [startAudience],
      dockTabs: [{ id: 'steps', label: 'Steps', icon: Presentation, teacherOnly: true, Panel: StepsPanel }],
      scenarioActions: [lessonFormCommand],
      floatingPanels: [EmptyHint, Tutorial],
      dialogs: [Gallery],
    };
