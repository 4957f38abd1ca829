export const HELP = `Plynomer, a gas price comparer for Slovakia

  plynomer --help | --version

  plynomer serve [DIR] [--port N]
      Show an exported site, or else this release, on this computer only, with the headers that a
      host should send. The default port is 4173; 0 picks a free one. Plain "plynomer" does the same.

  plynomer export DIR [--operator NAME] [--contact EMAIL_OR_URL] [--url ADDRESS]
                      [--financed-by TEXT] [--[no-]financed-by-supplier]
      Write the static site into DIR, for any web host. The options say who runs and finances it,
      and where it will be. What you published there is kept. Upload all of DIR.

Below, DIR is an exported site, whose catalogue.json is changed, or a folder of your own files.

  plynomer status [DIR] [--on DAY]
      List what is out of date, each with its remedy. The exit code is then 2.

  plynomer import FILE_OR_ADDRESS
                       [--into DIR] [--offer ID] [--name NAME] [--supplier NAME]
                       [--source TITLE] [--source-url ADDRESS] [--kind regular|last-resort]
                       [--[no-]regulated] [--aided-only | --unaided-only | --for-all]
                       [--term MONTHS] [--clause RULE=NUMBER] [--again-from DAY] [--sets-network]
                       [--valid-from DAY] [--vat net|gross] [--component bundled|trader|…]
                       [--customer household|business] [--aid with|without]
                       [--network add|included] [--excise included|apart] [--blanks same|missing]
                       [--prefer total|parts] [--table N[.COLUMN]=WORD]
      Read a supplier's price list (text, CSV, workbook or PDF) into DIR, or else print it as JSON,
      with a summary on stderr. One offer holds a supplier's lists for households and businesses,
      with aid and without, and a list replaces only the prices of its own kind. While the document
      leaves a question open, nothing is written, its flag is named and the exit code is 3. An http(s)
      address is fetched, and recorded as the list's source.

  plynomer aid DIR --until DAY --source TITLE [--valid-from DAY] [--income-months FIRST..LAST]
                   [--limit EUROS] [--weights 1,0.7,0.5] [--assessed-on MM-DD]
  plynomer aid DIR --ended DAY --source TITLE
      Say that the state's aid goes on, or from which day there is none.

  plynomer tax DIR --valid-from DAY --source TITLE [--vat PERCENT] [--excise EUROS_PER_KWH]
      Add a new rate.

  plynomer days-of-rest DIR --year YEAR --source TITLE [--add MM-DD] [--remove MM-DD]
      Confirm a year's days of rest. Wherever there is --source, --source-url may go with it.

  plynomer withdraw DIR --offer ID [--valid-from DAY] [--for KIND] [--undo]
  plynomer withdraw DIR --vat DAY | --excise DAY | --aid DAY | --network DAY [--undo]
      Take an offer, one of its lists, or the entry of one day off the site. KIND is household,
      aided-household, business or protected-business.

  plynomer catalogue DIR [--out FILE] [--only]
      Check a folder of your own files and write them to FILE (catalogue.json), to be put beside
      the site's index.html. With --only the site shows none of the bundled lists.`;
