/** Runs in the build, and renders what the page shows until the app has started. */
import { renderToStaticMarkup } from 'react-dom/server';
import { Question } from '../../features/compare/form/Question.tsx';
import type { Language } from '../../i18n/format.ts';
import { LanguageContext } from '../../i18n/language.ts';
import { fieldTextsOf } from '../../state/form/fieldTexts.ts';
import { LinkForm } from '../../state/form/LinkForm.tsx';
import { LoadingContext } from '../../state/loading.ts';
import { descriptions } from '../shell/descriptions.ts';
import { Header } from '../shell/Header.tsx';
import { Main } from '../shell/Main.tsx';
import { ScreenLoading } from '../shell/ScreenLoading.tsx';
import { Introduction } from './Introduction.tsx';

export const description = descriptions.sk.compare;
export const introductionHtml = renderToStaticMarkup(<Introduction />);

function loadingState(language: Language): string {
  return renderToStaticMarkup(
    <LoadingContext value={true}>
      <LanguageContext value={language}>
        <LinkForm initial={{ ...fieldTextsOf({}), kwh: '' }}>
          {/* Its links would lose the visitor's parameters, which the build cannot know. */}
          <div inert>
            <Header />
          </div>
          <Main>
            <div className="comparison">
              <Question />
            </div>
            <ScreenLoading />
          </Main>
        </LinkForm>
      </LanguageContext>
    </LoadingContext>,
  );
}

/** The Slovak state stands in the page. `boot.js` puts the English one in its place where the link asks for it. */
export const loadingHtml = `<div data-static>${loadingState('sk')}</div><template id="english">${loadingState('en')}</template>`;
