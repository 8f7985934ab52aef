---
ID: "661c6697-7b8e-5861-8ae7-f382a2c720aa"
Parent: "210946c7-416f-5138-94dc-4f54f243a9fe"
Template: "45eb5e67-0166-5a49-ad3b-a16c9dc1074e"
Path: /sitecore/content/Aspen/Home/Cabins/Ridge Cabin
DB: master
SharedFields:
- ID: "ba3f86a2-4a1c-4d78-b63d-91c2779c1b5e"
  Hint: __Sortorder
  Value: "-100"
- ID: "c2a20f22-5635-54cd-b2cb-dc3803d810cf"
  Hint: Picture
  Value: |
    <image mediaid="{A25E2078-4E36-5248-8118-382912F098D1}" />
- ID: "f1a1fe9e-a60c-4ddb-a3a0-bb5b29fe732e"
  Hint: __Renderings
  Type: layout
  Value: |
    <r xmlns:p="p" xmlns:s="s"
      p:p="1">
      <d
        id="{FE5D7FDF-89C0-4D99-9AA3-B5FBD009C9F3}">
        <r
          uid="{4AF72DDC-4DA2-5E20-8781-19A6349E86BE}"
          p:after="*[1=2]"
          s:ds="{A8F6662E-4B64-5D5F-BA30-FEC60F3831BF}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{41B93FD0-625C-5C67-8B2C-FD3638760CEF}"
          p:after="*[1=2]"
          s:ds="{D1C685B7-F62A-5E4D-A15A-68A6B7969675}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{FE7B9927-92C1-581C-925F-86368C4AB2EE}"
          p:after="*[1=2]"
          s:ds="{14B05277-AA9A-579B-8391-B7BD2F97D3E1}"
          s:id="{500F23CF-FB37-5A94-99F3-9F5C4C250889}"
          s:ph="/main/facts-{DC38ECB3-9145-5445-AFE0-7C5F574010BA}-0" />
        <r
          uid="{9A92AE3D-45B2-5F26-AC19-45108CD3D2D5}"
          p:after="*[1=2]"
          s:ds="{D01D9486-5D63-513B-8DC9-7BDB6BC0EC36}"
          s:id="{E503CEBB-AA0B-59F1-B257-1FD7E5E72E8D}"
          s:ph="main" />
      </d>
    </r>
Languages:
- Language: ar
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>أعلى سقف في الغابة. تصعد إليه ماشيًا أو متزلجًا، ونحمل نحن حقائبك. صُنعت مائدته الطويلة في <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">منشرتنا</a> من شجرة أسقطتها الريح.</p>
        <h2>أفضل وقت للزيارة</h2>
        <p>أجود الثلج في فبراير، وأطول الأمسيات في يونيو.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: صعود في الطريق، وساونا عند الوصول، وثلج حتى أبريل.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: كوخ التل
- Language: da
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>Skovens højest beliggende tag står, hvor aspene viger for gran. Du går op, eller løber på ski om vinteren, og vi bringer bagage og indkøb på morgenrunden.</p>
        <p>Her kan seks sove og otte spise. Langbordet og saunabænkene er skåret af ét stormfældet træ på <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">vores eget savværk</a>.</p>
        <h2>Den bedste tid</h2>
        <p>Februar har den bedste sne. I juni bliver solen på terrassen til efter klokken 22.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: En stigning på vejen, en sauna ved målet og sne til april.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Åshytten
- Language: en
  Versions:
  - Version: 1
    Fields:
    - ID: "25bed78c-4957-4165-998a-ca1b52f67497"
      Hint: __Created
      Value: 20250901T080000Z
    - ID: "bf9caeb0-69bd-5b1f-8e76-40a28ef8aa1d"
      Hint: Body
      Value: |
        <p>The highest roof in the forest stands where the aspens give way to spruce. You walk up, or ski up in winter, and we bring your bags and groceries on the morning round.</p>
        <p>Six can sleep here and eight can eat. The long table and the sauna benches were cut from a single windfall at <a href="~/link.aspx?_id=4F7380AF406757A5BB4720C0F51B8A3A&amp;_z=z">our own sawmill</a>.</p>
        <h2>When to come</h2>
        <p>February has the best snow. In June the sun stays on the deck until after ten.</p>
    - ID: "dd842aca-d94b-5a07-9c52-2d5843578a96"
      Hint: Summary
      Value: A climb to get there, a sauna when you do, and snow until April.
    - ID: "fc00acfa-900a-545b-9f17-e979e58e5868"
      Hint: Title
      Value: Ridge Cabin
