---
ID: "ff1fcf03-cbba-53c5-bba6-d17db212ed3e"
Parent: "d9cc4e6a-2cc2-5fbe-b54a-89847fb4cb5e"
Template: "7a4d0000-0000-4000-8000-000000000300"
Path: /sitecore/content/Aspen/Presentation/Sections/Three cards
DB: master
SharedFields:
- ID: "06d5295c-ed2f-4a54-9bf2-26228d113318"
  Hint: __Icon
  Value: "pi-th-large"
- ID: "7a4d0000-0000-4000-8000-000000000301"
  Hint: Components
  Type: layout
  Value: |
    <r>
      <r
        uid="{AFEC0654-A670-5FAE-93DE-385D0079947E}"
        id="{196064EE-8915-51A1-BA73-155A9BDEBCAB}"
        ds="{B7E7C4AC-7AD2-5F52-A2CE-0E07F6216C6B}"
        par="Columns=3" />
      <r
        uid="{EFB6B759-77F6-563A-BB75-919EF6C11853}"
        id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
        ds="{0953E044-4B61-56AF-B0F5-F927360DB7CF}"
        ph="cards-{AFEC0654-A670-5FAE-93DE-385D0079947E}-0" />
      <r
        uid="{35E513EC-4EAC-5094-9CFA-304524AE25D0}"
        id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
        ds="{08651645-DBE2-592D-B466-C65CC4AADD31}"
        ph="cards-{AFEC0654-A670-5FAE-93DE-385D0079947E}-0" />
      <r
        uid="{07F2D655-6410-5808-9966-2F8B7023DF0D}"
        id="{FA1F9E3F-D526-5D56-B8B3-E764E0F25F30}"
        ds="{702A7E32-B244-5574-B18E-BB6BD0109BA0}"
        ph="cards-{AFEC0654-A670-5FAE-93DE-385D0079947E}-0" />
    </r>
Languages:
- Language: en
  Fields:
  - ID: "9541e67d-ce8c-4225-803d-33f7f29f09ef"
    Hint: __Short description
    Value: A heading over three cards, each with a picture and a short text.
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
