---
ID: "3e4529b6-ae1f-5ac4-9ad2-978f8374be65"
Parent: "f435f893-8de4-5f7f-b251-9289b886332c"
Template: "7a4d0000-0000-4000-8000-000000000310"
Path: "/sitecore/system/Settings/Starter/Buttons/Pop-up"
DB: master
SharedFields:
- ID: "06d5295c-ed2f-4a54-9bf2-26228d113318"
  Hint: __Icon
  Value: "pi-window-maximize"
- ID: "7a4d0000-0000-4000-8000-000000000312"
  Hint: Dialog
  Value: "{D7F8EFC7-1CA2-5505-BA10-A8FDE42021DC}"
- ID: "7a4d0000-0000-4000-8000-000000000313"
  Hint: Markup
  Value: |
    <a class="button" href="#{Pop-up}">{Text}</a>
Languages:
- Language: en
  Fields:
  - ID: "9541e67d-ce8c-4225-803d-33f7f29f09ef"
    Hint: __Short description
    Value: "A button that opens one of the page’s pop-ups."
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
