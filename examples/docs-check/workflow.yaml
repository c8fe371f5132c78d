openintent: "1.0"

info:
  name: Docs check
  description: Finds broken links and orphaned pages in a folder of Markdown files

workflow:
  pages:
    assign: reader
    description: Read every Markdown file and list its links
    initial_state:
      folder: .

  broken_links:
    assign: link-checker
    description: Find the links that lead to no file
    depends_on: [pages]

  orphans:
    assign: orphan-finder
    description: Find the pages that no other page links to
    depends_on: [pages]
    initial_state:
      entry_pages: [README.md, index.md, CHANGELOG.md]

  verdict:
    assign: editor
    description: Say what needs mending
    depends_on: [pages, broken_links, orphans]
