import { markup, type Content } from '../../figure/markup';
import { isNumbered } from '../../map/map-choice';
import type { SetMember, SiteResults } from '../content/choice';
import type { Report } from '../content/report';
import { categoryMark, speciesName, type Column } from './elements';
import { chosenSiteColumns, siteLabel } from './sites';
import { speciesColumns } from './species';
import { textSize } from './text-limits';

/** The characters that the table of chosen species may take: about two pages. */
const ROOM_FOR_CHOSEN = 3600;

/** How a report sets out the members of its set. */
interface MemberLayout {
  /** The characters that their table may take. */
  readonly room: number;
  /** The columns that describe one in that table. */
  columns(): (Column<SetMember> | false)[];
  /** One as the first page names it, and the characters that this takes beside its name. `place` counts from 1. */
  label(member: SetMember, place: number): { content: Content; extraSize: number };
}

function speciesLayout(report: Report): MemberLayout {
  return {
    room: ROOM_FOR_CHOSEN,
    columns: () => speciesColumns(report),
    label({ name, candidate }) {
      const { category } = report.speciesModel.traits[candidate];
      return {
        content: [speciesName(name), category && ['\u00a0', categoryMark(category)]],
        extraSize: category ? 7 : 3,
      };
    },
  };
}

function siteLayout(report: Report, sites: SiteResults): MemberLayout {
  return {
    room: ROOM_FOR_CHOSEN / 2,
    columns: () => chosenSiteColumns(report, sites),
    label: (member, place) => ({
      content: [
        isNumbered(report.members.length) && markup`<span class="numbered">${place}</span>\u00a0`,
        siteLabel(report, member),
      ],
      extraSize: textSize(sites.countryLabels[member.candidate] ?? '') + 7,
    }),
  };
}

export function memberLayoutOf(report: Report): MemberLayout {
  return report.sites ? siteLayout(report, report.sites) : speciesLayout(report);
}
